//! Reads a class list: a table with a row for each student, in which some cell holds the link that they handed in.
//!
//! `records.rs` splits a text into cells, `links.rs` finds the links in a cell, and `columns.rs` finds the headings
//! and the names.

mod columns;
mod links;
mod records;
#[cfg(test)]
mod tests;

use super::{Sheet, check_file_size, decode_text, is_workbook};
use crate::model::{Error, quoted};
use columns::Columns;
use records::Record;

/// The most rows times columns. A gradebook repeats every cell, the empty ones too.
const MOST_CELLS: usize = 5_000_000;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ClassList {
    pub headings: Option<Vec<String>>,
    pub students: Vec<StudentRow>,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct StudentRow {
    /// The line of the text or the row of the sheet, counted from 1.
    pub number: usize,
    /// This is empty if the row has no name.
    pub name: String,
    pub cells: Vec<String>,
    pub link: Result<String, Error>,
}

#[derive(Debug, thiserror::Error)]
enum ListFault {
    #[error("The list has no links.")]
    Empty,
    #[error("The list is too large: the limit is 5,000,000 cells.")]
    TooLarge,
    #[error("A quotation mark on line {0} is never closed, so the rows after it cannot be told apart.")]
    UnclosedQuote(usize),
    #[error("The sheets {} and {} both hold links. Keep one of them in the file.", quoted(.0), quoted(.1))]
    TwoSheets(String, String),
    #[error("Nothing was handed in.")]
    NothingHandedIn,
    #[error("{} is not a link.", quoted(.0))]
    NotALink(String),
    #[error("The address {} names no work after a “#”. It may have been cut short.", quoted(.0))]
    BareAddress(String),
    #[error("The row has two different links. Keep the one that is to be marked.")]
    TwoLinks,
    #[error(
        "The row can be read in two ways: what follows the link may be further items, or something else. \
         Put the link alone between quotation marks."
    )]
    UnclearEnd,
}

impl From<ListFault> for Error {
    fn from(fault: ListFault) -> Self {
        Self::new(fault)
    }
}

impl ClassList {
    /// Reads a text in any encoding, or a workbook.
    pub fn read(file: &[u8]) -> Result<Self, Error> {
        check_file_size(file.len())?;
        if !is_workbook(file) {
            return Self::from_text(&decode_text(file));
        }
        #[cfg(feature = "workbook")]
        return Self::from_sheets(&super::read_workbook(file)?);
        #[cfg(not(feature = "workbook"))]
        Err(Error::new("This is a workbook. Save it as CSV."))
    }

    /// Reads CSV with commas, semicolons or tabs, or lines that are typed as a name and a link.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::from_records(records::of_text(text)?)
    }

    /// Reads the one sheet that holds links. Hidden sheets are passed over.
    pub fn from_sheets(sheets: &[Sheet]) -> Result<Self, Error> {
        let mut in_use = sheets.iter().filter(|sheet| !sheet.is_hidden && sheet.rows().len() > 0);
        let mut with_links = in_use.clone().filter(|sheet| sheet_has_link(sheet));
        let sheet = match (with_links.next(), with_links.next()) {
            (Some(one), Some(other)) => Err(ListFault::TwoSheets(one.name.clone(), other.name.clone())),
            (only, _) => only.or_else(|| in_use.next()).ok_or(ListFault::Empty),
        };
        Self::from_records(records::of_sheet(sheet?)?)
    }

    /// Tells a class list from a file of items, which has a link at most in a comment.
    pub fn is_in(file: &[u8]) -> bool {
        #[cfg(feature = "workbook")]
        if is_workbook(file) {
            return super::read_workbook(file).is_ok_and(|sheets| sheets.iter().any(sheet_has_link));
        }
        let text = decode_text(file);
        let is_json = text.trim_start().starts_with('{');
        let is_comment = |line: &str| ["# ", "//", "% "].iter().any(|sign| line.starts_with(sign));
        let may_have_link = |line: &&str| line.contains(['=', '%']) && !is_comment(line.trim_start());
        !is_json && text.split(['\n', '\r']).filter(may_have_link).any(links::has_link)
    }

    fn from_records(mut records: Vec<Record>) -> Result<Self, Error> {
        let width = records.iter().map(|record| record.cells.len()).max().unwrap_or(0);
        check_cells(records.len(), width)?;
        // What stands above the headings is a title.
        let header = columns::header_of(&records).and_then(|place| records.drain(..=place).next_back());
        let headings = header.map(|header| header.cells);
        if records.is_empty() {
            return Err(ListFault::Empty.into());
        }
        let columns = Columns::of(headings.as_deref(), &records);
        let student = |record: Record| StudentRow {
            number: record.number,
            name: columns.name_in(&record),
            link: link_in(&record, &columns).map_err(Error::from),
            cells: record.cells,
        };
        Ok(Self { students: records.into_iter().map(student).collect(), headings })
    }
}

fn sheet_has_link(sheet: &Sheet) -> bool {
    sheet.rows().any(|row| row.cells().any(|cell| links::has_link(cell.text)))
}

fn check_cells(rows: usize, columns: usize) -> Result<(), ListFault> {
    if rows.saturating_mul(columns) > MOST_CELLS { Err(ListFault::TooLarge) } else { Ok(()) }
}

/// A link in another column counts only if the row has none where the others have theirs.
fn link_in(record: &Record, columns: &Columns) -> Result<String, ListFault> {
    let links_among = |wanted: &dyn Fn(usize) -> bool| {
        let cells = record.cells.iter().enumerate().filter(|&(column, _)| wanted(column));
        cells.flat_map(|(_, cell)| links::links_in(cell)).collect::<Vec<_>>()
    };
    let mut found = links_among(&|column| columns.links.contains(&column));
    if found.is_empty() {
        found = links_among(&|column| !columns.instructions.contains(&column));
    }
    match &found[..] {
        [] => Err(why_no_link(columns.answer_in(record))),
        [first, others @ ..] if others.iter().any(|other| other.link != first.link) => {
            Err(ListFault::TwoLinks)
        }
        [first, ..] if first.has_unclear_end || record.has_unclear_link => Err(ListFault::UnclearEnd),
        [first, ..] => Ok(first.link.clone()),
    }
}

fn why_no_link(answer: &str) -> ListFault {
    match answer.split_whitespace().find(|word| word.contains("://")) {
        Some(address) => ListFault::BareAddress(address.into()),
        None if answer.is_empty() => ListFault::NothingHandedIn,
        None => ListFault::NotALink(answer.into()),
    }
}
