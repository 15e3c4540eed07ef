//! Splits a text into cells, and finds the separator that makes a table of it.

use super::cell::is_comment;
use super::reading::Separator;
use super::table::{Table, is_numeric};
use super::text::filled_lines;
use crate::formats::sheet::{CellKind, Row, Sheet};
use crate::model::Error;

/// The separator is chosen from this much of a text.
const SAMPLE_BYTES: usize = 32 << 10;
/// A comma may be a decimal mark, so it loses a tie, as the first of these.
const SIGNS: [(Separator, u8); 4] =
    [(Separator::Comma, b','), (Separator::Bar, b'|'), (Separator::Semicolon, b';'), (Separator::Tab, b'\t')];

pub fn split(text: &str, separator: Separator) -> Result<Sheet, Error> {
    if let Some(&(_, sign)) = SIGNS.iter().find(|(other, _)| *other == separator) {
        return Sheet::from_csv(text, sign);
    }
    // If every line has a gap of two spaces, the text is aligned, and a single space may stand within a cell.
    let lines = filled_lines(text).filter(|(_, line)| !is_comment(line));
    let gap = if lines.clone().all(|(_, line)| line.contains("  ")) { "  " } else { " " };
    let mut sheet = Sheet::default();
    for (number, line) in lines {
        for (column, cell) in line.split(gap).filter(|cell| !cell.trim().is_empty()).enumerate() {
            sheet.push(number, column, CellKind::Text, cell);
        }
    }
    Ok(sheet)
}

/// Returns the separator that makes the best table of the start of a text, and whether that table has words which
/// tell it from a list: a header, or a column of names.
pub fn find_separator(text: &str) -> (Separator, bool) {
    let text = text.trim_start_matches('\n').as_bytes();
    let sample = String::from_utf8_lossy(&text[..text.len().min(SAMPLE_BYTES)]);
    let present = SIGNS.into_iter().filter(|&(_, sign)| sample.contains(char::from(sign)));
    let rated = present.filter_map(|(separator, _)| Some((separator, rate(&sample, separator)?)));
    let best = rated.max_by_key(|&(_, (has_words, rows))| (rows > 0, has_words, rows));
    best.map_or((Separator::Space, false), |(separator, (has_words, _))| (separator, has_words))
}

/// Tells whether a separator gives a header or a column of names, and how many rows with numbers it splits.
fn rate(sample: &str, separator: Separator) -> Option<(bool, usize)> {
    // The sample may end within a quoted cell.
    let sheet = split(sample, separator).or_else(|_| split(&format!("{sample}\""), separator)).ok()?;
    let table = Table::new(&sheet).ok()?;
    let is_split = |row: Row<'_>| row.cells().any(|cell| cell.column > 0);
    let rows =
        sheet.rows().skip(table.body).filter(|&row| is_split(row) && row.cells().any(is_numeric)).count();
    let has_names = rows > 1 && table.columns.iter().any(|column| !column.holds_numbers());
    let has_header = table.header.is_some_and(is_split);
    (has_header || rows > 0).then_some((has_header || has_names, rows))
}
