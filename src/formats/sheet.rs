//! A table as rows of typed cells, whether it comes from a workbook, from CSV or from JSON.

use std::io::Read;

use super::fault::FormatFault;
use crate::model::Error;

/// What a file says about a cell, beyond its characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    /// Every cell of a CSV file is text. It may still spell a number.
    Text,
    /// The file stores a number. Its text has a decimal point, however the rest of the file writes numbers.
    Number,
    /// A date, a truth value or an error such as `#N/A`.
    Other,
    /// A formula that was saved without its result.
    UnsavedFormula,
}

/// A cell that is not empty. Columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell<'a> {
    pub column: usize,
    pub kind: CellKind,
    pub text: &'a str,
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self { column: 0, kind: CellKind::Text, text }
    }
}

/// Empty cells and empty rows are not stored, so a cell in the far corner costs no more than any other.
#[derive(Default)]
pub struct Sheet {
    /// The name is empty unless the sheet is part of a workbook.
    pub name: String,
    pub is_hidden: bool,
    /// The texts of all cells, one after the other.
    text: String,
    cells: Vec<StoredCell>,
    rows: Vec<StoredRow>,
}

struct StoredCell {
    start: u32,
    end: u32,
    column: u32,
    kind: CellKind,
}

struct StoredRow {
    number: u32,
    first_cell: u32,
}

/// A row with at least one cell.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// The row's number in a spreadsheet, or the line on which it begins in a text. Both count from 1.
    pub number: usize,
    text: &'a str,
    cells: &'a [StoredCell],
}

impl Sheet {
    pub fn named(name: &str, is_hidden: bool) -> Self {
        Self { name: name.into(), is_hidden, ..Self::default() }
    }

    /// Splits a text whose lines end with `\n` or `\r\n`.
    pub fn from_csv(text: &str, separator: u8) -> Result<Self, Error> {
        // `csv` lets an open quote swallow the rest of the text. It then swallows this last record too.
        let with_end = text.as_bytes().chain(&b"\n."[..]);
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder.delimiter(separator).has_headers(false).flexible(true).from_reader(with_end);
        let mut record = csv::ByteRecord::new();
        let mut sheet = Self::default();
        while reader.read_byte_record(&mut record).map_err(Error::new)? {
            let line = record.position().map_or(1, |position| first_line(text, position));
            if reader.position().byte() > text.len() as u64 + 1 {
                return if record.as_slice() == b"." {
                    Ok(sheet)
                } else {
                    Err(FormatFault::UnclosedQuote(line).into())
                };
            }
            for (column, cell) in record.iter().enumerate() {
                sheet.push(line, column, CellKind::Text, &String::from_utf8_lossy(cell));
            }
        }
        Ok(sheet)
    }

    /// Adds a cell without the white space around it. Cells must come row by row, from left to right.
    pub fn push(&mut self, row: usize, column: usize, kind: CellKind, text: &str) {
        let text = text.trim();
        if text.is_empty() {
            return;
        }
        let column = column as u32;
        let continues_row = self.rows.last().is_some_and(|last| last.number as usize == row)
            && self.cells.last().is_some_and(|last| last.column < column);
        if !continues_row {
            self.rows.push(StoredRow { number: row as u32, first_cell: self.cells.len() as u32 });
        }
        let start = self.text.len() as u32;
        self.text.push_str(text);
        self.cells.push(StoredCell { start, end: self.text.len() as u32, column, kind });
    }

    /// Returns a copy in which `change` has been applied to the text of each cell.
    pub fn with_texts(&self, change: impl Fn(&str) -> String) -> Self {
        let mut copy = Self::named(&self.name, self.is_hidden);
        for row in self.rows() {
            row.cells().for_each(|cell| copy.push(row.number, cell.column, cell.kind, &change(cell.text)));
        }
        copy
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        (0..self.rows.len()).map(|index| self.row(index))
    }

    /// Returns one of [`Self::rows`].
    pub fn row(&self, index: usize) -> Row<'_> {
        let row = &self.rows[index];
        let end = self.rows.get(index + 1).map_or(self.cells.len(), |next| next.first_cell as usize);
        Row {
            number: row.number as usize,
            text: &self.text,
            cells: &self.cells[row.first_cell as usize..end],
        }
    }
}

/// Returns the line on which a record begins. Its position lies before the empty lines above it.
fn first_line(text: &str, position: &csv::Position) -> usize {
    let rest = text.as_bytes().get(position.byte() as usize..).unwrap_or_default();
    let line_ends = rest.iter().take_while(|byte| matches!(byte, b'\r' | b'\n'));
    position.line() as usize + line_ends.filter(|&&byte| byte == b'\n').count()
}

impl<'a> Row<'a> {
    pub fn cells(self) -> impl ExactSizeIterator<Item = Cell<'a>> + DoubleEndedIterator + Clone {
        self.cells.iter().map(move |stored| self.cell(stored))
    }

    /// Returns the cell in this column, unless it is empty.
    pub fn get(self, column: usize) -> Option<Cell<'a>> {
        let index = self.cells.binary_search_by_key(&column, |stored| stored.column as usize).ok()?;
        Some(self.cell(&self.cells[index]))
    }

    fn cell(self, stored: &StoredCell) -> Cell<'a> {
        let text = &self.text[stored.start as usize..stored.end as usize];
        Cell { column: stored.column as usize, kind: stored.kind, text }
    }
}
