//! Splits a class list into rows of cells.
//!
//! A program puts quotation marks around a link that holds commas. A person who types a list does not, so such a
//! link falls into several cells, which are joined again here.

use std::cmp::Reverse;

use super::columns::{header_of, looks_like_name};
use super::links::{MOST_LINKS, announced_items, has_link, last_pair, links_in};
use super::{ListFault, check_cells};
use crate::formats::Sheet;
use crate::model::{Limits, SizeList};

/// If nothing else decides, the rarer sign wins: names and links hold commas too.
const SEPARATORS: [u8; 3] = *b"\t;,";

/// A row with at least one cell that is not empty.
pub struct Record {
    pub number: usize,
    pub cells: Vec<String>,
    /// The cells after the link may or may not be a part of it.
    pub has_unclear_link: bool,
    /// The row's text holds a quotation mark directly after a link, which shows where that link ends.
    has_quoted_link: bool,
}

impl Record {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

pub fn of_sheet(sheet: &Sheet) -> Result<Vec<Record>, ListFault> {
    let last_column = sheet.rows().filter_map(|row| Some(row.cells().next_back()?.column)).max();
    let width = last_column.map_or(0, |column| column + 1);
    check_cells(sheet.rows().len(), width)?;
    let records = sheet.rows().map(|row| {
        let cells = (0..width).map(|column| row.get(column).map_or("", |cell| cell.text).into()).collect();
        Record { number: row.number, cells, has_unclear_link: false, has_quoted_link: true }
    });
    Ok(records.collect())
}

pub fn of_text(text: &str) -> Result<Vec<Record>, ListFault> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Excel's line `sep=;` is no row. Its line end stays, so that the others keep their numbers.
    let text = if text.starts_with("sep=") { text.trim_start_matches(|c| c != '\n') } else { &text };
    let readings = SEPARATORS.map(|separator| (separator, split(text, separator)));
    let best = readings.into_iter().min_by_key(|(_, reading)| Reverse(merit(&reading.records)));
    let (separator, Reading { mut records, unclosed_quote }) = best.ok_or(ListFault::Empty)?;
    if let Some(line) = unclosed_quote {
        return Err(ListFault::UnclosedQuote(line));
    }
    if separator == b',' {
        mend_typed_lines(&mut records);
    }
    for cell in records.iter_mut().flat_map(|record| &mut record.cells) {
        *cell = cell.trim().into();
    }
    Ok(records)
}

struct Reading {
    records: Vec<Record>,
    /// The line of a quotation mark that has swallowed the lines after it.
    unclosed_quote: Option<usize>,
}

fn split(text: &str, separator: u8) -> Reading {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut reading = Reading { records: Vec::new(), unclosed_quote: None };
    let mut record = csv::StringRecord::new();
    let mut start = reader.position().clone();
    // Text in memory with rows of any length gives the reader no cause for an error.
    while reader.read_record(&mut record).unwrap_or(false) {
        let with_empty_lines = &text[start.byte() as usize..reader.position().byte() as usize];
        let written = with_empty_lines.trim_start_matches('\n');
        let number = start.line() as usize + with_empty_lines.len() - written.len();
        start = reader.position().clone();
        if written.matches('"').count() % 2 == 1 && written.trim_end().contains('\n') {
            reading.unclosed_quote.get_or_insert(number);
        }
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            let has_quoted_link = written.split('"').skip(1).step_by(2).any(has_link);
            let cells = record.iter().map(String::from).collect();
            reading.records.push(Record { number, cells, has_unclear_link: false, has_quoted_link });
        }
    }
    reading
}

/// The right separator leaves few quotation marks inside cells, stands directly before links, and is in most rows.
fn merit(records: &[Record]) -> (Reverse<usize>, usize, bool) {
    let cells = || records.iter().flat_map(|record| &record.cells);
    let begins_with_link =
        |cell: &&String| links_in(cell.trim()).first().is_some_and(|found| found.start == 0);
    let split_rows = records.iter().filter(|record| record.cells.len() > 1).count();
    (
        Reverse(cells().map(|cell| cell.matches('"').count()).sum()),
        cells().filter(begins_with_link).count(),
        2 * split_rows >= records.len(),
    )
}

/// A table that a program wrote has rows of one length, and shows by its header or its quotation marks that its
/// cells are whole. Any other list is taken to be typed.
fn mend_typed_lines(records: &mut [Record]) {
    let header = header_of(records);
    let rows = &records[header.unwrap_or(0)..];
    let is_even = rows.iter().all(|record| record.cells.len() == rows[0].cells.len());
    if is_even && (header.is_some() || rows.iter().any(|record| record.has_quoted_link)) {
        return;
    }
    let width = header.map(|place| records[place].cells.len());
    let has_later_column = is_even && rows.iter().any(has_words_after_link);
    let is_last_column = |column| !has_later_column && width.is_none_or(|width| width == column + 1);
    for record in &mut records[header.map_or(0, |place| place + 1)..] {
        // A typed list may mix its separators. The finder of links copes with that, but here is no link.
        if let [only] = &record.cells[..]
            && !has_link(only)
        {
            record.cells = only.splitn(2, '\t').map(String::from).collect();
        }
        if width.is_none() {
            join_name(&mut record.cells);
        }
        if !record.has_quoted_link {
            join_links(record, is_last_column);
        }
    }
}

/// In `Doe, Jane https://…` the first comma is a part of the name.
fn join_name(cells: &mut Vec<String>) {
    let [first, second, ..] = &cells[..] else { return };
    let words = links_in(second).first().map_or(&second[..], |found| &second[..found.start]);
    let is_followed_by_link = cells[1..].iter().any(|cell| has_link(cell));
    if second.starts_with(' ') && looks_like_name(words.trim()) && !has_link(first) && is_followed_by_link {
        join(cells, 0, 1);
    }
}

fn has_words_after_link(record: &Record) -> bool {
    let Some(column) = record.cells.iter().position(|cell| has_link(cell)) else { return false };
    let rest = &record.cells[column..];
    rest.get(sure_pieces(rest) + 1).is_some_and(|next| !is_number(next))
}

fn is_number(cell: &str) -> bool {
    cell.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.')
}

fn join_links(record: &mut Record, is_last_column: impl Fn(usize) -> bool) {
    let mut column = 0;
    let mut links = 0;
    while column + 1 < record.cells.len() && links < MOST_LINKS {
        // The comma may come before the key that shows the link to be one, as in `#show=weight,value&bins=2`.
        let sure = sure_pieces(&record.cells[column..]);
        let joined = record.cells[column..=column + sure].join(",");
        if let Some(found) = links_in(&joined).pop() {
            let is_at_end = joined.ends_with(&found.link);
            join(&mut record.cells, column, sure);
            match pieces_of_last_value(&found.link, &record.cells[column + 1..], is_last_column(column)) {
                _ if !is_at_end => {}
                Some(count) => join(&mut record.cells, column, count),
                None => record.has_unclear_link = true,
            }
            links += 1;
        } else {
            column += sure;
        }
        column += 1;
    }
}

/// Joins the cell in `column` and the `count` cells after it.
fn join(cells: &mut Vec<String>, column: usize, count: usize) {
    let joined = cells[column..=column + count].join(",");
    cells.splice(column..=column + count, [joined]);
}

/// How many cells after the first one surely go on with its link, because a further key or an escape follows.
fn sure_pieces(cells: &[String]) -> usize {
    let last_word = cells[0].rsplit(' ').next().unwrap_or_default();
    let may_be_link = last_word.contains('#') || (last_word.contains('&') && last_word.contains('='));
    if !may_be_link && !last_word.contains("%23") {
        return 0;
    }
    let mut sure = 0;
    for (count, cell) in (1..).zip(&cells[1..]) {
        let word = cell.split(char::is_whitespace).next().unwrap_or_default();
        if word.contains('#') || word.contains("://") || (word.is_empty() && !cell.is_empty()) {
            break;
        }
        let has_escape =
            word.split('%').skip(1).any(|code| code.starts_with(|c: char| c.is_ascii_hexdigit()));
        if has_escape
            || word.contains('}')
            || word.contains("&end")
            || (word.contains('&') && word.contains('='))
        {
            sure = count;
        }
        if word.len() < cell.len() {
            break;
        }
    }
    sure
}

/// How many of the cells after a link belong to its last value. `None` means that this cannot be told.
fn pieces_of_last_value(link: &str, after: &[String], is_last_column: bool) -> Option<usize> {
    let numbers = after.iter().take_while(|cell| is_number(cell)).count();
    let (key, value) = last_pair(link);
    match (key, announced_items(link)) {
        ("items", Some(announced)) => {
            let mut held = items_in(value);
            let mut count = 0;
            while held < announced && count < numbers {
                held += items_in(after[count].split_whitespace().next().unwrap_or_default());
                count += 1;
            }
            // More items than `n` are allowed, so a further number is another column only if a heading says so.
            let is_size = |cell: &String| items_in(cell) > 0;
            (!is_last_column || !after.get(count).is_some_and(is_size)).then_some(count)
        }
        ("items", None) => {
            let filled = after.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
            let has_no_number = !after.iter().any(|cell| is_number(cell));
            (has_no_number || (is_last_column && numbers == filled)).then_some(numbers)
        }
        ("level", _) => Some(numbers.min(usize::from(!value.contains(',')))),
        _ => Some(0),
    }
}

fn items_in(text: &str) -> usize {
    SizeList::read(text.trim_end_matches(['.', ')']), Limits::LIBRARY).map_or(0, |list| list.len())
}
