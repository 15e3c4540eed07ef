//! Splits a text into cells, and finds the separator that makes a table of it.

use std::borrow::Cow;

use super::cell::{has_digit, is_comment, is_number};
use super::header::is_numeric;
use super::reading::Separator;
use super::table::Table;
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

/// How good a table a separator makes. An earlier field outweighs the later ones.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rating {
    splits_numbers: bool,
    /// A header or a column of names tells a table from a list.
    has_words: bool,
    split_rows: usize,
}

/// Returns the separator that makes the best table of the start of a text, and whether that table is surely no list.
pub fn find_separator(text: &str) -> (Separator, bool) {
    let sample = &*sample_of(text.trim_start_matches('\n'));
    let present = SIGNS.into_iter().filter(|&(_, sign)| sample.contains(char::from(sign)));
    let rated = present.filter_map(|(separator, _)| Some((separator, rate(sample, separator)?)));
    let best = rated.max_by(|a, b| a.1.cmp(&b.1));
    best.map_or((Separator::Space, false), |(separator, rating)| (separator, rating.has_words))
}

/// Returns the start of a text. It ends with a whole line if it can, since half a number would mislead.
fn sample_of(text: &str) -> Cow<'_, str> {
    if text.len() <= SAMPLE_BYTES {
        return text.into();
    }
    let start = &text.as_bytes()[..SAMPLE_BYTES];
    String::from_utf8_lossy(&start[..start.iter().rposition(|&byte| byte == b'\n').unwrap_or(SAMPLE_BYTES)])
}

fn rate(sample: &str, separator: Separator) -> Option<Rating> {
    // The sample may end within a quoted cell.
    let sheet = split(sample, separator).or_else(|_| split(&format!("{sample}\""), separator)).ok()?;
    let table = Table::new(&sheet).ok()?;
    let is_split = |row: Row<'_>| row.cells().any(|cell| cell.column > 0);
    let split_rows =
        sheet.rows().skip(table.body).filter(|&row| is_split(row) && row.cells().any(is_numeric)).count();
    let has_header = table.header.is_some_and(is_split);
    let has_names = split_rows > 1
        && table.columns.iter().any(|column| !column.holds_numbers())
        && (separator != Separator::Comma || !commas_may_be_decimal(sample));
    let rating = Rating { splits_numbers: split_rows > 0, has_words: has_header || has_names, split_rows };
    (has_header || rating.splits_numbers).then_some(rating)
}

/// Tells whether each comma on a line with digits could stand within a number, as in `Apples 4,5` and `4,5;`.
fn commas_may_be_decimal(sample: &str) -> bool {
    let lines = sample.lines().filter(|line| has_digit(line));
    lines.flat_map(|line| line.split([' ', '\t', ';', '|'])).filter(|word| word.contains(',')).all(is_number)
}
