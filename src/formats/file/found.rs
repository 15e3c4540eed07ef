//! What a reading finds in a file, while the numbers are still text.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::cell::value;
use super::reading::Separator;
use super::words::{Meaning, meaning};
use crate::formats::sheet::{Cell, CellKind};
use crate::model::{Error, Limits, quoted};

/// This many skipped things of one kind get a notice each.
const MAX_NOTICES_OF_A_KIND: usize = 5;

/// A size as the file writes it, perhaps with a count beside it.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub line: usize,
    pub size: Cell<'a>,
    pub count: Option<Cell<'a>>,
}

impl<'a> Entry<'a> {
    pub fn new(line: usize, size: &'a str) -> Self {
        Self { line, size: size.into(), count: None }
    }
}

/// What the parts of a file are called in messages.
#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
pub enum Place {
    #[strum(to_string = "on line")]
    Line,
    #[strum(to_string = "in row")]
    Row,
    /// An entry of a list in JSON or in named values.
    #[strum(to_string = "in entry")]
    Entry,
}

#[derive(Clone)]
pub struct Found<'a> {
    pub entries: Vec<Entry<'a>>,
    /// These numbers give the bins or the capacity.
    pub settings: Vec<(Meaning, CellKind, String)>,
    pub notices: Vec<String>,
    pub place: Place,
    /// What parts the numbers says something about their decimal mark.
    pub separator: Option<Separator>,
    pub limits: Limits,
    skipped: BTreeMap<&'static str, usize>,
}

/// Refuses far too many entries early. Some entries may be zeros or titles, so the exact limit is checked later.
pub fn check_entries(count: usize, limits: Limits) -> Result<(), Error> {
    limits.check_items(count / 2)
}

impl<'a> Found<'a> {
    pub fn new(place: Place, separator: Option<Separator>, limits: Limits) -> Self {
        let (entries, settings, notices, skipped) = Default::default();
        Self { entries, settings, notices, place, separator, limits, skipped }
    }

    pub fn add(&mut self, entry: Entry<'a>) -> Result<(), Error> {
        self.entries.push(entry);
        check_entries(self.entries.len(), self.limits)
    }

    pub fn has_line(&self, line: usize) -> bool {
        self.entries.binary_search_by_key(&line, |entry| entry.line).is_ok()
    }

    /// Each label must name the bins or the capacity.
    pub fn add_settings<'s>(&mut self, settings: impl IntoIterator<Item = (&'s str, Cell<'s>)>) {
        for (label, value) in settings {
            self.settings.push((meaning(label), value.kind, value.text.into()));
        }
    }

    /// Records that a piece of the file was skipped. `what` is a noun with its article, such as "a title".
    pub fn skip(&mut self, what: &'static str, line: usize, piece: &str) {
        let times = self.skipped.entry(what).or_default();
        *times += 1;
        if *times <= MAX_NOTICES_OF_A_KIND {
            self.notices.push(format!("Skipped {what} {} {line}: {}.", self.place, quoted(piece)));
        }
    }

    pub fn note(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
    }

    /// Returns the notices, with a total for each kind of thing that was skipped often.
    pub fn into_notices(mut self) -> Vec<String> {
        let frequent = self.skipped.iter().filter(|(_, times)| **times > MAX_NOTICES_OF_A_KIND);
        self.notices.extend(frequent.map(|(what, times)| format!("Skipped {what} {times} times in all.")));
        self.notices
    }

    /// Makes an error about a piece of the file. `problem` ends the sentence.
    pub fn error(&self, line: usize, piece: &str, problem: impl Display) -> Error {
        let mut sentence = format!("{} {line}, {} {problem}.", self.place, quoted(piece));
        sentence[..1].make_ascii_uppercase();
        Error::new(sentence)
    }
}

/// Tells whether a cell is the sum of some sizes, with or without their counts, give or take a share of it. Floats
/// are good enough for that, because a total may be rounded.
pub fn is_sum(total: &str, entries: &[Entry<'_>], share: f64) -> bool {
    let float = |text| value(text).map_or(f64::NAN, |number| number.to_f64());
    let (mut plain, mut counted) = (0.0, 0.0);
    for entry in entries {
        let size = float(entry.size.text);
        plain += size;
        counted += size * entry.count.map_or(1.0, |count| float(count.text));
    }
    [plain, counted].iter().any(|sum| (float(total) - sum).abs() <= share * sum)
}

/// Returns the last entry, if it has a line of its own and is the sum of the others.
pub fn closing_sum<'a>(entries: &[Entry<'a>]) -> Option<Entry<'a>> {
    let [_, .., before, last] = *entries else { return None };
    let others = &entries[..entries.len() - 1];
    // A sum is above each of its parts, which spares most files the adding.
    let is_largest = others.iter().take(1000).all(|other| value(other.size.text) < value(last.size.text));
    (before.line < last.line && is_largest && is_sum(last.size.text, others, 1e-9)).then_some(last)
}
