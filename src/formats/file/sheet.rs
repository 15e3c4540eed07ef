//! What every kind of file is cut into: rows of cells, and single numbers that have a name.

use std::ops::Range;

use super::cell::{is_number, whole};
use super::notice::{Aspect, Notices};
use super::role::{Ground, Role};
use super::text::Text;
use super::words::{is_total, size_rank};
use crate::model::{Error, Limits};

/// The shape of a sheet is told from this many of its first rows and columns.
pub const SAMPLE: usize = 200;
pub const MAX_COLUMNS: usize = 256;
/// More instances than this are no list to choose from.
pub const MAX_INSTANCES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Columns that are lined up, so that one space may be part of a cell.
    Gaps,
    Spaces,
    /// Names of several words, each with a size after it.
    LastSpace,
    None,
}

/// What the way of cutting already tells about the rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Lines of text, which may be a list or a table.
    Lines,
    /// Each row is one size.
    List,
    /// A table that may have a header among its rows.
    Rows,
    /// A table whose columns are named by keys.
    Records,
    /// The same, made of lists side by side.
    Lists,
}

/// A number that stands apart from the sizes, as in `capacity = 25`.
#[derive(Clone)]
pub struct Named<'a> {
    pub label: &'a str,
    pub value: &'a str,
    pub role: Role,
    /// The role holds only if it fits the sizes.
    pub is_guess: bool,
}

#[derive(Clone)]
pub struct Sheet<'a> {
    pub text: &'a Text,
    pub limits: Limits,
    pub form: Form,
    pub separator: Option<Separator>,
    /// The file tells numbers from text, by quotes around the text.
    pub has_types: bool,
    pub keys: Vec<String>,
    pub named: Vec<Named<'a>>,
    pub notices: Notices,
    /// How it stands among the sheets of its file, and what tells it from them.
    pub ground: Ground,
    pub name: Vec<Aspect>,
    /// The text of each row, and where its cells end.
    rows: Vec<(&'a str, usize)>,
    cells: Vec<&'a str>,
}

impl<'a> Sheet<'a> {
    pub fn new(text: &'a Text, limits: Limits) -> Self {
        let (notices, form, ground) = (text.notices.clone(), Form::Lines, Ground::Stated);
        let (separator, has_types, keys, named, name, rows, cells) = Default::default();
        Self { text, limits, form, separator, has_types, keys, named, notices, ground, name, rows, cells }
    }

    /// Whether the file gives this cell as a number. Such a cell has no spelling to guess.
    pub fn is_typed(&self, cell: &str) -> bool {
        let before = || self.text.string[..self.text.place(cell).start].trim_end();
        self.has_types && !cell.contains(',') && !before().ends_with(['"', '\''])
    }

    /// Stops early in a file that is far too long. Rows may yet be skipped, so the exact check comes later.
    pub fn check_length(&self, length: usize) -> Result<(), Error> {
        self.limits.check_items(length.saturating_sub(100) / 2)
    }

    pub fn push(&mut self, text: &'a str, cells: impl IntoIterator<Item = &'a str>) {
        self.cells.extend(cells);
        self.rows.push((text, self.cells.len()));
    }

    pub fn skip(&mut self, what: &'static str, piece: &str) {
        self.notices.skip(what, self.text, piece);
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let (text, end) = self.rows[index];
        Row { text, cells: &self.cells[index.checked_sub(1).map_or(0, |above| self.rows[above].1)..end] }
    }

    pub fn rows(&self, range: Range<usize>) -> impl Iterator<Item = Row<'_>> + Clone {
        range.map(|index| self.row(index))
    }

    pub fn sample(&self, range: Range<usize>) -> Vec<Row<'_>> {
        let rows = self.rows(range).take(SAMPLE);
        rows.map(|row| Row { cells: &row.cells[..row.cells.len().min(MAX_COLUMNS)], ..row }).collect()
    }

    /// The sheet with a row for each of its columns. Rows of one cell are titles.
    pub fn turned(&self) -> Self {
        let mut turned = Self { form: Form::Rows, rows: Vec::new(), cells: Vec::new(), ..self.clone() };
        let (mut kept, mut start) = (Vec::new(), 0);
        for &(text, end) in &self.rows {
            let cells = &self.cells[std::mem::replace(&mut start, end)..end];
            let is_kept = Row { text, cells }.filled().count() > 1 && kept.len() < MAX_COLUMNS;
            if is_kept { kept.push(cells) } else { turned.skip("a title", text) }
        }
        for column in 0..kept.iter().map(|row| row.len()).max().unwrap_or(0) {
            let cells = kept.iter().map(|row| row.get(column).copied().unwrap_or(""));
            if let Some(text) = cells.clone().find(|cell| !cell.is_empty()) {
                turned.push(text, cells);
            }
        }
        turned
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub text: &'a str,
    pub cells: &'a [&'a str],
}

impl<'a> Row<'a> {
    pub fn cell(self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or("")
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().copied().filter(|cell| !cell.is_empty())
    }

    /// The number of cells, without empty ones at the end.
    pub fn width(self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn has_number(self) -> bool {
        self.filled().any(is_number)
    }

    /// The label of a total is the first text in its row. In a single column it shares the cell of its number.
    pub fn is_total(self) -> bool {
        self.filled().find(|cell| !cell.as_bytes()[0].is_ascii_digit()).is_some_and(|label| {
            is_total(label)
                || self.width() == 1 && label.split_once(' ').is_some_and(|words| is_total(words.0))
        })
    }
}

/// Whether a column numbers the rows, from 0 or 1.
pub fn counts_up(rows: &[Row<'_>], column: usize) -> bool {
    let from = |start| (start..).zip(rows).all(|(number, row)| whole(row.cell(column)) == Some(number));
    rows.len() > 1 && (from(0) || from(1))
}

/// The columns in which at least half of the filled cells are numbers.
pub fn number_columns(rows: &[Row<'_>]) -> Vec<usize> {
    let holds_numbers = |&column: &usize| {
        let cells = || rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        let numbers = cells().filter(|cell| is_number(cell)).count();
        numbers > 0 && 2 * numbers >= cells().count()
    };
    (0..rows.iter().map(|row| row.width()).max().unwrap_or(0)).filter(holds_numbers).collect()
}

/// The rows that may be items.
pub fn with_numbers<'a>(rows: &[Row<'a>]) -> Vec<Row<'a>> {
    rows.iter().copied().filter(|row| row.has_number() && !row.is_total()).collect()
}

/// The place of a row of names, one of which calls the numbers below it sizes.
pub fn named_header(rows: &[Row<'_>]) -> Option<usize> {
    (0..rows.len()).find(|&place| {
        let header = rows[place];
        header.filled().count() > 1
            && !header.has_number()
            && rows[place..].iter().take(3).any(|&row| heads_size(header, row))
    })
}

pub fn heads_size(header: Row<'_>, row: Row<'_>) -> bool {
    (0..header.width()).any(|column| is_number(row.cell(column)) && size_rank(header.cell(column)) > 0)
}
