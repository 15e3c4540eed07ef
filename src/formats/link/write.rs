//! Writes links, in such a way that `cut.rs` notices when one is cut short.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::VERSION;
use crate::model::{Instance, Number, write_list};

/// A value has all its signs escaped, except those that Markdown and HTML leave alone inside a link.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b':').remove(b'/').remove(b'-');

/// A link with these keys and no items. The values may be any text.
pub fn write_keys(keys: &[(&str, String)]) -> String {
    format!("v={VERSION}&start{}&end", joined(keys))
}

/// These keys in the format of a link, for text that nothing cuts, such as the browser's storage.
pub fn write_record(keys: &[(&str, String)]) -> String {
    format!("v={VERSION}{}", joined(keys))
}

/// A link to an instance, with further keys. The items come last, so that it is easy to add some by hand.
pub fn write_link(instance: &Instance, keys: &[(&str, String)]) -> String {
    let mut keys = keys.to_vec();
    keys.push(("bins", instance.bins().to_string()));
    if instance.capacity() != Number::from(12) {
        keys.push(("capacity", instance.capacity().to_string()));
    }
    if instance.len() == 0 {
        return write_keys(&keys);
    }
    let items = write_list(instance.items());
    let mut checks = vec![("n", instance.len().to_string())];
    // `n` cannot tell that a final 2.25 was cut to 2.2, so such a size is announced.
    let last = items.rsplit(',').next().filter(|last| last.len() > 1 && !last.contains('x'));
    checks.extend(last.map(|last| ("last", last.to_owned())));
    format!("{}{}&items={items}", write_record(&checks), joined(&keys))
}

fn joined(keys: &[(&str, String)]) -> String {
    keys.iter().map(|(key, value)| format!("&{key}={}", escaped(value))).collect()
}

/// Markdown would leave final punctuation out of a link, so that is escaped too.
fn escaped(value: &str) -> String {
    let (body, end) = value.split_at(value.trim_end_matches(|c: char| c.is_ascii_punctuation()).len());
    utf8_percent_encode(body, ESCAPED).chain(utf8_percent_encode(end, NON_ALPHANUMERIC)).collect()
}
