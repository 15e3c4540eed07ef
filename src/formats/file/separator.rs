//! Splits a text into cells, and finds the separator that makes a table of it.

use super::cell::is_comment;
use super::reading::Separator;
use super::table::{Table, is_numeric};
use super::text::filled_lines;
use super::words::{Heading, heading};
use crate::formats::sheet::{CellKind, Sheet};
use crate::model::Error;

/// The separator is chosen from this much of a text.
const SAMPLE_BYTES: usize = 32 << 10;

pub fn split(text: &str, separator: Separator) -> Result<Sheet, Error> {
    match separator {
        Separator::Tab | Separator::Line => Sheet::from_csv(text, b'\t'),
        Separator::Semicolon => Sheet::from_csv(text, b';'),
        Separator::Bar => Sheet::from_csv(text, b'|'),
        Separator::Comma => Sheet::from_csv(text, b','),
        Separator::Space => Ok(split_at_spaces(text)),
    }
}

/// If every line has a gap of two spaces, the text is aligned, and a single space may stand within a cell.
fn split_at_spaces(text: &str) -> Sheet {
    let lines = filled_lines(text).filter(|(_, line)| !is_comment(line));
    let gap = if lines.clone().all(|(_, line)| line.contains("  ")) { "  " } else { " " };
    let mut sheet = Sheet::default();
    for (number, line) in lines {
        for (column, cell) in line.split(gap).filter(|cell| !cell.trim().is_empty()).enumerate() {
            sheet.push(number, column, CellKind::Text, cell);
        }
    }
    sheet
}

/// How a separator divides the start of a text.
#[derive(Clone, Copy)]
pub struct Division {
    pub separator: Separator,
    /// A header names at least two of the columns.
    pub has_header: bool,
    /// There are at least two rows with a number, and two columns.
    pub is_table: bool,
    names_sizes: bool,
    rows_with_numbers: usize,
}

impl Division {
    /// A separator that makes a table gives way to a later one only if that one is far better.
    fn beats(self, earlier: Self) -> bool {
        let is_better = self.has_header || self.rows_with_numbers > earlier.rows_with_numbers;
        self.rows_with_numbers > 2 * earlier.rows_with_numbers
            || !earlier.has_header && (self.has_header && self.names_sizes || !earlier.is_table && is_better)
    }
}

/// Finds the separator that sets the numbers free, and splits the header.
pub fn best_division(text: &str) -> Division {
    let text = text.trim_start_matches('\n');
    let end = (0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let sample =
        if end < text.len() { text[..end].rsplit_once('\n').map_or("", |(lines, _)| lines) } else { text };
    let mut best = Division {
        separator: Separator::Comma,
        has_header: false,
        is_table: false,
        names_sizes: false,
        rows_with_numbers: 0,
    };
    // A comma may be a decimal mark, so the others come first.
    let signs =
        [('\t', Separator::Tab), (';', Separator::Semicolon), ('|', Separator::Bar), (',', Separator::Comma)];
    for (_, separator) in signs.into_iter().filter(|&(sign, _)| sample.contains(sign)) {
        best = divide(sample, separator).filter(|division| division.beats(best)).unwrap_or(best);
    }
    if best.has_header || best.is_table {
        return best;
    }
    divide(sample, Separator::Space).filter(|division| division.is_table).unwrap_or(best)
}

fn divide(sample: &str, separator: Separator) -> Option<Division> {
    // The sample may end within a quoted cell.
    let sheet = split(sample, separator);
    let has_open_quote = sheet.is_err();
    let sheet = sheet.or_else(|_| split(&format!("{sample}\""), separator)).ok()?;
    let table = Table::new(&sheet).ok()?;
    let body = || sheet.rows().skip(table.body);
    let rows_with_numbers = body().filter(|row| row.cells().any(is_numeric)).count();
    let filled = || table.columns.iter().filter(|column| column.filled > 0);
    // Prose has spaces too, so they make a table only if they make the same number of cells on each line.
    let is_even = separator != Separator::Space || body().all(|row| row.cells().len() == filled().count());
    let is_table = is_even && rows_with_numbers > 1 && filled().count() > 1;
    // A header may also leave a column of row numbers unnamed, or stand above empty cells.
    let named = table.columns.iter().filter(|column| !column.title.is_empty()).count();
    let is_indented = table.columns.first().is_some_and(|first| first.title.is_empty());
    let has_sign_below = body().next().is_some_and(|row| row.cells().any(|cell| cell.column > 0));
    let has_header = is_even
        && (named > 1 && (has_sign_below || has_open_quote || filled().count() > 1)
            || named == 1 && is_indented);
    let names_sizes =
        table.columns.iter().any(|column| column.numbers > 0 && heading(column.title) == Heading::Size);
    Some(Division { separator, has_header, is_table, names_sizes, rows_with_numbers })
}
