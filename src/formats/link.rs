//! The link format, version 1: `v=1&bins=14&n=7&items=7,8,3.5,4.5x4&step=5`.

use std::fmt::Write;
use std::num::{IntErrorKind, ParseIntError};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::fault::FormatFault;
use crate::model::{Error, Instance, Limits, Number, SizeList, write_list};

const VERSION: usize = 1;
/// The longest caption.
pub const NOTE_CHARS: usize = 500;
/// A value has all its signs escaped, except those that Markdown and HTML leave alone inside a link.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b':').remove(b'/').remove(b'-');

/// The keys and values of a link's fragment. Keys that nobody asks for are ignored.
#[derive(Clone, Debug, Default)]
pub struct Link {
    pairs: Vec<(String, String)>,
}

impl Link {
    /// Splits a fragment, with or without its `#`, and checks its version.
    pub fn read(fragment: &str) -> Result<Self, Error> {
        let fragment = fragment.trim_start_matches('#');
        // Some programs encode the whole fragment, `=` and `&` included. Others write each `&` as `&amp;`.
        let fragment = if fragment.contains('=') { fragment.to_owned() } else { decode(fragment) };
        let pairs = fragment.split('&').map(|pair| read_pair(pair.trim_start_matches("amp;")));
        let link = Self { pairs: pairs.collect() };
        match link.whole("v")? {
            None | Some(VERSION) => Ok(link),
            Some(0) => Err(FormatFault::NoSuchVersion("link", "0".into()).into()),
            Some(version) => Err(FormatFault::Newer("link", version, VERSION).into()),
        }
    }

    /// The fragment, if the text is nothing but a link: a whole address, or its part from or after the `#`.
    pub fn fragment_in(text: &str) -> Option<&str> {
        let text = text.trim_ascii().trim().trim_start_matches('<').trim_end_matches('>');
        let (address, fragment) = text.split_once('#').unwrap_or(("", text));
        let after_key = fragment.trim_start_matches(|c: char| c.is_ascii_lowercase());
        let has_key = after_key.len() < fragment.len() && after_key.starts_with(['=', '%', '&']);
        let is_keys = has_key && (fragment.len() < text.len() || after_key.contains('&'));
        let is_address = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
        let is_link = is_address || is_keys && !address.contains(' ');
        (is_link && !text.contains('\n')).then_some(fragment)
    }

    /// The caption: one paragraph, without the characters that would reverse the text around it.
    pub fn note(&self) -> Option<String> {
        let is_kept = |c: &char| !matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let plain = self.get("note")?.chars().filter(is_kept).map(|c| if c.is_control() { ' ' } else { c });
        Some(plain.take(NOTE_CHARS).collect()).filter(|note: &String| !note.trim().is_empty())
    }

    /// The value of a key. If it is given twice, the later one counts.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs.iter().rfind(|pair| pair.0 == key).map(|pair| pair.1.as_str())
    }

    /// Whether a switch is on. A key without a value is, as an attribute without one would be.
    pub fn is_on(&self, key: &str) -> bool {
        self.get(key).is_some_and(|value| !matches!(value, "0" | "false"))
    }

    pub fn whole(&self, key: &str) -> Result<Option<usize>, Error> {
        let Some(text) = self.get(key) else { return Ok(None) };
        text.parse().map(Some).map_err(|error: ParseIntError| {
            let is_too_large = *error.kind() == IntErrorKind::PosOverflow;
            FormatFault::KeyNotWhole { key: key.into(), text: text.into(), is_too_large }.into()
        })
    }

    /// The instance and how many of its items have arrived, if the link names one.
    pub fn instance(&self, limits: Limits) -> Result<Option<(Instance, usize)>, Error> {
        let items = self.items(limits)?;
        let Some(bins) = self.get("bins") else {
            let named = ["items", "capacity"].into_iter().find(|key| self.get(key).is_some());
            return named.map_or(Ok(None), |key| Err(FormatFault::KeyWithoutBins(key).into()));
        };
        let capacity = Number::read_exact("The capacity", self.get("capacity").unwrap_or("12"))?;
        let instance = Instance::new(limits.read_bins(bins)?, capacity, [])?.extended(&items)?;
        let count = instance.len();
        match self.whole("step")?.unwrap_or(count) {
            step if step <= count => Ok(Some((instance, step))),
            step => Err(FormatFault::StepPastEnd { step, items: count }.into()),
        }
    }

    /// Reads the items, and refuses a link that was cut short, which the keys `n` and `last` reveal. More items than
    /// `n` are fine, because someone may have added them by hand.
    fn items(&self, limits: Limits) -> Result<SizeList, Error> {
        let text = self.get("items").unwrap_or("");
        let list = SizeList::read(text, limits);
        let Some(expected) = self.whole("n")? else { return list };
        limits.check_items(expected)?;
        let (before, last) = text.rsplit_once(',').unwrap_or(("", text));
        let ends_here = self.pairs.last().is_some_and(|pair| pair.0 == "items");
        let lost_digits =
            ends_here && self.get("last").is_some_and(|whole| whole != last && whole.starts_with(last));
        let complete = match &list {
            Ok(list) if !lost_digits => list.len(),
            Err(_) if !ends_here || !is_unfinished(last) => return list,
            _ => SizeList::read(before, limits)?.len(),
        };
        if complete >= expected {
            return list;
        }
        Err(FormatFault::LinkCut { held: complete, expected }.into())
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

fn read_pair(pair: &str) -> (String, String) {
    let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
    let key = decode(key).trim().to_owned();
    let value = match key.as_str() {
        // A script needs a space after `fn`. If that space is a `+`, the link was encoded in the way of forms.
        "rule" if value.contains("fn+") => decode(&value.replace('+', " ")),
        "rule" => decode(value),
        _ => decode(value).trim().to_owned(),
    };
    (key, value)
}

/// Whether an entry of a list stops in the middle, as `4.5x`, `1/` and `8%2` do. Any other fault is a mistake.
fn is_unfinished(entry: &str) -> bool {
    entry.ends_with(['x', '/']) || entry.contains('%')
}

/// Markdown would leave final punctuation out of a link, so that is escaped too.
fn escaped(value: &str) -> String {
    let (body, end) = value.split_at(value.trim_end_matches(|c: char| c.is_ascii_punctuation()).len());
    utf8_percent_encode(body, ESCAPED).chain(utf8_percent_encode(end, NON_ALPHANUMERIC)).collect()
}

/// A link with these keys and no instance. The values may be any text.
pub fn write_keys(keys: &[(&str, String)]) -> String {
    keys.iter().fold(format!("v={VERSION}"), |link, (key, value)| format!("{link}&{key}={}", escaped(value)))
}

/// A link to an instance, with further keys. The long values come after `n`, so that a cut in them is noticed.
pub fn write_link(instance: &Instance, keys: &[(&str, String)]) -> String {
    let (notes, short): (Vec<_>, Vec<_>) = keys.iter().cloned().partition(|(key, _)| *key == "note");
    let note = notes.first().map(|(_, note)| format!("&note={}", escaped(note))).unwrap_or_default();
    let mut link = format!("{}&bins={}", write_keys(&short), instance.bins());
    // Writing to a `String` cannot fail.
    if instance.capacity() != Number::from(12) {
        let _ = write!(link, "&capacity={}", instance.capacity());
    }
    if instance.len() > 0 {
        let items = write_list(instance.items());
        let _ = write!(link, "&n={}", instance.len());
        // `n` cannot tell that a final 2.25 was cut to 2.2, so such a size is announced.
        if let Some(last) = items.rsplit(',').next().filter(|last| last.len() > 1 && !last.contains('x')) {
            let _ = write!(link, "&last={last}");
        }
        return format!("{link}{note}&items={items}");
    }
    format!("{link}{note}")
}

#[cfg(test)]
mod tests;
