//! A sheet is what every kind of file is split into: rows of cells, and single numbers that have a label.

use std::ops::Range;

use super::cell::{is_number, whole_number};
use super::notice::{NamePart, Notices};
use super::plan::{Confidence, NumberRole};
use super::text::FileText;
use super::vocabulary::{is_total, suggests_sizes};
use crate::model::{Error, Limits};

/// The shape of a sheet is guessed from a sample, which is this many of its first rows and columns.
pub const SAMPLE_ROWS: usize = 200;
pub const MAX_COLUMNS: usize = 256;
/// Nobody could choose among more instances than this.
pub const MAX_INSTANCES: usize = 10_000;

/// What stands between the cells of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Two or more spaces separate columns that are lined up, so one space may be part of a cell.
    WideSpaces,
    Spaces,
    /// The last space separates a name of several words from its size.
    LastSpace,
    /// Each line is one cell.
    None,
}

/// What the rows of a sheet were made from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowSource {
    /// The rows are lines of text, which may be a list or a table.
    Lines,
    /// Each row is one size of a list such as `[4, 7]`.
    List,
    /// The rows form a table such as `[["a", 4], ["b", 7]]`, and one of them may be a header.
    Grid,
    /// Each row is a record such as `{"name": "a", "size": 4}`, whose keys name the columns.
    Records,
    /// Each column is a list with a key, as in `{"name": ["a", "b"], "size": [4, 7]}`.
    NamedLists,
}

/// A number that stands apart from the sizes and has a label, as in `capacity = 25`.
#[derive(Clone)]
pub struct NamedNumber<'a> {
    pub label: &'a str,
    pub value: &'a str,
    pub role: NumberRole,
    /// A guessed role is dropped if the number does not fit the sizes.
    pub is_guess: bool,
}

#[derive(Clone)]
pub struct Sheet<'a> {
    pub text: &'a FileText,
    pub limits: Limits,
    pub source: RowSource,
    /// Only a sheet that was split from lines has a separator.
    pub separator: Option<Separator>,
    /// JSON and workbooks tell numbers from text, by quotes around the text.
    pub has_types: bool,
    /// The keys name the columns of records and of named lists.
    pub keys: Vec<String>,
    pub named_numbers: Vec<NamedNumber<'a>>,
    pub notices: Notices,
    /// A file may give several sheets. This says how sure it is that this one is meant.
    pub confidence: Confidence,
    /// The names of all readings of this sheet begin with these parts.
    pub name: Vec<NamePart>,
    /// Each row has its text, and the index in `cells` at which its cells end.
    rows: Vec<(&'a str, usize)>,
    cells: Vec<&'a str>,
}

impl<'a> Sheet<'a> {
    /// Makes a sheet that has no rows yet.
    pub fn new(text: &'a FileText, limits: Limits) -> Self {
        Self {
            text,
            limits,
            source: RowSource::Lines,
            separator: None,
            has_types: false,
            keys: Vec::new(),
            named_numbers: Vec::new(),
            notices: text.notices.clone(),
            confidence: Confidence::Stated,
            name: Vec::new(),
            rows: Vec::new(),
            cells: Vec::new(),
        }
    }

    /// Tells whether the file gives this cell as a number and not as text. Its decimal mark is then a point.
    pub fn is_typed_number(&self, cell: &str) -> bool {
        let is_quoted = || self.text.string[..self.text.span(cell).start].trim_end().ends_with(['"', '\'']);
        self.has_types && !cell.contains(',') && !is_quoted()
    }

    /// Fails once there are about twice as many rows or words as items are allowed, so that reading stops early.
    /// Some of them may yet be skipped, so the exact check comes later.
    pub fn check_length(&self, length: usize) -> Result<(), Error> {
        self.limits.check_items(length.saturating_sub(100) / 2)
    }

    pub fn push_row(&mut self, text: &'a str, cells: impl IntoIterator<Item = &'a str>) {
        self.cells.extend(cells);
        self.rows.push((text, self.cells.len()));
    }

    /// Adds a notice that `piece` was skipped. `what` is a noun with its article, such as "a comment".
    pub fn skip(&mut self, what: &'static str, piece: &str) {
        self.notices.skip(what, self.text, piece);
    }

    /// Returns the number of rows.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    fn cells_of(&self, index: usize) -> &[&'a str] {
        let start = index.checked_sub(1).map_or(0, |above| self.rows[above].1);
        &self.cells[start..self.rows[index].1]
    }

    pub fn row(&self, index: usize) -> SheetRow<'_> {
        SheetRow { text: self.rows[index].0, cells: self.cells_of(index) }
    }

    /// Returns a row with no more cells than a sample has.
    pub fn sample_row(&self, index: usize) -> SheetRow<'_> {
        let row = self.row(index);
        SheetRow { cells: &row.cells[..row.cells.len().min(MAX_COLUMNS)], ..row }
    }

    /// Returns the first rows and columns of a range of rows.
    pub fn sample(&self, rows: Range<usize>) -> Vec<SheetRow<'_>> {
        rows.take(SAMPLE_ROWS).map(|index| self.sample_row(index)).collect()
    }

    /// Returns the sheet with a row for each of its columns. Rows of one cell are skipped as titles.
    pub fn transposed(&self) -> Self {
        let mut transposed =
            Self { source: RowSource::Grid, rows: Vec::new(), cells: Vec::new(), ..self.clone() };
        let mut kept = Vec::new();
        for index in 0..self.len() {
            if self.row(index).filled().count() > 1 && kept.len() < MAX_COLUMNS {
                kept.push(self.cells_of(index));
            } else {
                transposed.skip("a title", self.row(index).text);
            }
        }
        for column in 0..kept.iter().map(|row| row.len()).max().unwrap_or(0) {
            let cells = kept.iter().map(|row| row.get(column).copied().unwrap_or(""));
            if let Some(first_filled) = cells.clone().find(|cell| !cell.is_empty()) {
                transposed.push_row(first_filled, cells);
            }
        }
        transposed
    }
}

#[derive(Clone, Copy)]
pub struct SheetRow<'a> {
    pub text: &'a str,
    pub cells: &'a [&'a str],
}

impl<'a> SheetRow<'a> {
    /// Returns a cell, which is empty if the row is too short to have it.
    pub fn cell(self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or("")
    }

    /// Returns the cells that are not empty.
    pub fn filled(self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().copied().filter(|cell| !cell.is_empty())
    }

    /// Counts the cells, without empty ones at the end.
    pub fn width(self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn has_number(self) -> bool {
        self.filled().any(is_number)
    }

    /// Tells whether the first text in the row is a label such as "Total". In a table of one column, the label
    /// shares a cell with its number.
    pub fn is_labelled_total(self) -> bool {
        let Some(label) = self.filled().find(|cell| !cell.as_bytes()[0].is_ascii_digit()) else {
            return false;
        };
        is_total(label)
            || self.width() == 1 && label.split_once(' ').is_some_and(|(first, _)| is_total(first))
    }

    /// Tells whether this row, as a header, has a name such as "size" above one of the numbers in `below`.
    pub fn names_a_size_in(self, below: SheetRow<'_>) -> bool {
        (0..self.width()).any(|column| is_number(below.cell(column)) && suggests_sizes(self.cell(column)))
    }
}

/// Tells whether a column numbers the rows, from 0 or from 1.
pub fn counts_up(rows: &[SheetRow<'_>], column: usize) -> bool {
    let counts_from =
        |start| (start..).zip(rows).all(|(number, row)| whole_number(row.cell(column)) == Some(number));
    rows.len() > 1 && (counts_from(0) || counts_from(1))
}

/// Returns the columns in which at least half of the filled cells are numbers.
pub fn number_columns(rows: &[SheetRow<'_>]) -> Vec<usize> {
    let holds_numbers = |&column: &usize| {
        let filled = || rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        let numbers = filled().filter(|cell| is_number(cell)).count();
        numbers > 0 && 2 * numbers >= filled().count()
    };
    let width = rows.iter().map(|row| row.width()).max().unwrap_or(0);
    (0..width).filter(holds_numbers).collect()
}

/// Returns the rows that may be items, because they hold a number and are not labelled as totals.
pub fn item_rows<'a>(rows: &[SheetRow<'a>]) -> Vec<SheetRow<'a>> {
    rows.iter().copied().filter(|row| row.has_number() && !row.is_labelled_total()).collect()
}

/// Finds the first row of several names in which a name such as "size" has a number within two rows below it.
pub fn find_size_header(rows: &[SheetRow<'_>]) -> Option<usize> {
    (0..rows.len()).find(|&index| {
        let header = rows[index];
        header.filled().count() > 1
            && !header.has_number()
            && rows[index..].iter().take(3).any(|&row| header.names_a_size_in(row))
    })
}
