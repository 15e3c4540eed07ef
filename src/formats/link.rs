//! Reads the link format, version 1: `v=1&n=7&bins=14&items=7,8,3.5,4.5x4`. `docs/links.md` describes it.

mod cut;
mod fault;
mod split;
#[cfg(test)]
mod tests;
mod write;

use std::num::{IntErrorKind, ParseIntError};

use self::fault::LinkFault;
pub use self::write::{write_keys, write_link, write_record};
use crate::model::{Error, Instance, Limits, Number};

const VERSION: usize = 1;
/// The longest caption.
pub const NOTE_CHARS: usize = 500;
/// The keys that are either on or off.
const SWITCHES: [&str; 5] = ["predict", "embed", "readonly", "present", "lineup"];

/// The keys and values of a link's fragment. Keys that nobody asks for are ignored.
#[derive(Clone, Debug, Default)]
pub struct Link {
    pairs: Vec<(String, String)>,
}

impl Link {
    /// Splits a fragment, with or without its `#`. It refuses another version, and a link that has lost its end.
    pub fn read(fragment: &str) -> Result<Self, Error> {
        let link = Self::unchecked(fragment);
        match link.whole("v")? {
            None | Some(VERSION) => {}
            Some(0) => return Err(LinkFault::VersionZero.into()),
            Some(version) => return Err(LinkFault::Newer(version).into()),
        }
        link.check_end()?;
        for key in SWITCHES {
            if let Some(text) = link.get(key).filter(|text| switch_position(key, text).is_none()) {
                return Err(LinkFault::NotASwitch { key, text: text.into() }.into());
            }
        }
        Ok(link)
    }

    /// The keys of a fragment, whatever is wrong with it.
    pub fn unchecked(fragment: &str) -> Self {
        Self { pairs: split::pairs(fragment) }
    }

    /// Whether a later release has written this text, in a format that this one cannot read.
    pub fn is_newer(fragment: &str) -> bool {
        matches!(Self::unchecked(fragment).whole("v"), Ok(Some(version)) if version > VERSION)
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

    /// Whether the link has at least one of these keys.
    pub fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.get(key).is_some())
    }

    /// Gives a key this value, in place of any that it had.
    pub fn set(&mut self, key: &str, value: &str) {
        self.pairs.push((key.into(), value.into()));
    }

    /// Whether a switch is on.
    pub fn is_on(&self, key: &str) -> bool {
        self.get(key).and_then(|text| switch_position(key, text)) == Some(true)
    }

    pub fn whole(&self, key: &str) -> Result<Option<usize>, Error> {
        let Some(text) = self.get(key) else { return Ok(None) };
        text.parse().map(Some).map_err(|error: ParseIntError| {
            let (key, text) = (key.into(), text.into());
            match error.kind() {
                IntErrorKind::PosOverflow => LinkFault::TooLarge { key, text }.into(),
                _ => LinkFault::NotWhole { key, text }.into(),
            }
        })
    }

    /// The instance and how many of its items have arrived, if the link names one.
    pub fn instance(&self, limits: Limits) -> Result<Option<(Instance, usize)>, Error> {
        let items = self.items(limits)?;
        let Some(bins) = self.get("bins") else {
            let named = ["items", "capacity"].into_iter().find(|key| self.get(key).is_some());
            return named.map_or(Ok(None), |key| Err(LinkFault::KeyWithoutBins(key).into()));
        };
        let capacity = Number::read_exact("The capacity", self.get("capacity").unwrap_or("12"))?;
        let instance = Instance::new(limits.read_bins(bins)?, capacity, [])?.extended(&items)?;
        let count = instance.len();
        match self.whole("step")?.unwrap_or(count) {
            step if step <= count => Ok(Some((instance, step))),
            step => Err(LinkFault::StepPastEnd { step, items: count }.into()),
        }
    }
}

/// Whether this value switches a key on or off. As with an attribute in HTML, no value means on, and so does the
/// key's own name.
fn switch_position(key: &str, value: &str) -> Option<bool> {
    match value.to_ascii_lowercase().as_str() {
        "" | "1" | "true" | "on" | "yes" => Some(true),
        "0" | "false" | "off" | "no" => Some(false),
        other => (other == key).then_some(true),
    }
}
