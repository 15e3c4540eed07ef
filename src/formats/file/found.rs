//! What a reading finds in a file, while the numbers are still text.

use super::refusal::Place;
use super::settings::Setting;
use crate::formats::sheet::CellKind;
use crate::model::{Error, Limits, quoted};

/// This many skipped things of one kind get a notice each. The rest are only counted.
const MAX_NOTICES_OF_A_KIND: usize = 5;

/// A size as the file writes it.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub line: usize,
    pub size: &'a str,
    pub size_kind: CellKind,
    /// The count is empty if the size comes once.
    pub count: &'a str,
    pub count_kind: CellKind,
}

impl<'a> Entry<'a> {
    pub fn new(line: usize, size: &'a str) -> Self {
        Self { line, size, size_kind: CellKind::Text, count: "", count_kind: CellKind::Text }
    }
}

/// Refuses far too many entries early. Some entries may be zeros or titles, so the exact limit is checked later.
pub fn check_entries(count: usize, limits: Limits) -> Result<(), Error> {
    limits.check_items(count / 2)
}

/// What the file around a number says about the point in `1.200`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum PointHint {
    #[default]
    None,
    /// JSON and tables with commas between their cells have decimal points.
    Decimal,
    /// Spreadsheets put semicolons between cells in the countries that write a decimal comma.
    MayBeThousands,
}

#[derive(Clone, Default)]
pub struct Found<'a> {
    pub entries: Vec<Entry<'a>>,
    pub settings: Vec<Setting>,
    pub place: Place,
    pub point_hint: PointHint,
    pub notices: Vec<String>,
    /// This counts how often each kind of thing was skipped.
    pub skipped: Vec<(&'static str, usize)>,
}

impl Found<'_> {
    /// Records that a piece of the file was skipped. `what` is a noun with its article, such as "a title".
    pub fn skip(&mut self, what: &'static str, line: usize, piece: impl FnOnce() -> String) {
        let index = self.skipped.iter().position(|&(kind, _)| kind == what).unwrap_or_else(|| {
            self.skipped.push((what, 0));
            self.skipped.len() - 1
        });
        self.skipped[index].1 += 1;
        if self.skipped[index].1 <= MAX_NOTICES_OF_A_KIND {
            self.notices.push(format!("Skipped {what} {}: {}.", self.place.at(line), quoted(&piece())));
        }
    }

    /// Returns the notices, with a total for each kind of thing that was skipped often.
    pub fn into_notices(mut self) -> Vec<String> {
        let frequent = self.skipped.iter().filter(|(_, times)| *times > MAX_NOTICES_OF_A_KIND);
        self.notices.extend(frequent.map(|(what, times)| format!("Skipped {what} {times} times in all.")));
        self.notices
    }
}
