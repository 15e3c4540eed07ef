//! Tells the rows of a sheet apart: its titles, its named values, its header and its data.

use super::book::ROW_OF_KEYS;
use super::cell::{has_digit, is_comment, is_meant_as_number, is_number};
use super::settings::settings_in;
use super::words::{Meaning, meaning};
use crate::formats::sheet::{Cell, CellKind, Row, Sheet};

/// The header is looked for in this many rows.
const TOP_ROWS: usize = 100;

/// Tells whether a cell holds a number, or would if its formula had been saved.
pub fn is_numeric(cell: Cell<'_>) -> bool {
    matches!(cell.kind, CellKind::Number | CellKind::UnsavedFormula) || is_number(cell.text)
}

/// Tells whether a cell holds a number, or a mistake in the place of one.
pub fn is_data(cell: Cell<'_>) -> bool {
    is_numeric(cell) || is_meant_as_number(cell.text)
}

/// Returns the first text of a row that does not begin with a digit.
pub fn label(row: Row<'_>) -> &str {
    let is_words =
        |cell: &Cell<'_>| cell.kind == CellKind::Text && !cell.text.starts_with(|c: char| c.is_ascii_digit());
    row.cells().find(is_words).map_or("", |cell| cell.text)
}

/// Returns the labels and the values in a row such as `Capacity | 20` or `Bins: 3 | Capacity: 20`.
pub fn settings_in_row(row: Row<'_>) -> Vec<(&str, Cell<'_>)> {
    let cells: Vec<_> = row.cells().take(8).collect();
    let settings = cells.iter().enumerate().flat_map(|(index, cell)| match cells.get(index + 1) {
        // CSV splits `Capacity: 1,000` into `Capacity: 1` and `000`, and that must not give a capacity of 1.
        Some(&next) if is_data(next) && has_digit(cell.text) => Vec::new(),
        Some(&next) if is_data(next) && meaning(cell.text).is_setting() => vec![(cell.text, next)],
        _ => settings_in(cell.text),
    });
    settings.collect()
}

#[derive(Clone, Copy, PartialEq)]
enum RowKind {
    Words,
    /// The row holds only words, and one of them is like "Size".
    NamesSizes,
    Settings,
    Data,
}

fn kind_of(row: Row<'_>) -> RowKind {
    let settings = settings_in_row(row);
    let is_no_setting = |cell| settings.iter().all(|&(_, value)| value != cell);
    if row.cells().any(|cell| is_data(cell) && is_no_setting(cell)) && !is_comment(label(row)) {
        RowKind::Data
    } else if !settings.is_empty() {
        RowKind::Settings
    } else if row.cells().any(|cell| meaning(cell.text) == Meaning::Size) {
        RowKind::NamesSizes
    } else {
        RowKind::Words
    }
}

/// Returns the index of the header, if there is one, and that of the first row that may be an item.
pub fn find_header(sheet: &Sheet) -> (Option<usize>, usize) {
    // pandas heads a column without a name with 0, and its row numbers with nothing.
    let is_from_pandas = |row: Row<'_>| row.cells().map(|cell| (cell.column, cell.text)).eq([(1, "0")]);
    if sheet.rows().next().is_some_and(|row| row.number == ROW_OF_KEYS || is_from_pandas(row)) {
        return (Some(0), 1);
    }
    let kinds: Vec<_> = sheet.rows().take(TOP_ROWS).map(kind_of).collect();
    let first = |kind, from| (from..kinds.len()).find(|&index| kinds[index] == kind);
    // A title may hold numbers, so the search begins at a row that names the sizes, if that has numbers below it.
    let known_header = first(RowKind::NamesSizes, 0).filter(|&index| first(RowKind::Data, index).is_some());
    let start = known_header.unwrap_or(0);
    let above_data = start..first(RowKind::Data, start).unwrap_or(kinds.len());
    let last_setting = above_data.clone().rfind(|&index| kinds[index] == RowKind::Settings);
    // Of the rows of words above the numbers, the widest is the header. The others are titles.
    let width = |index| sheet.row(index).cells().len();
    let header = above_data
        .filter(|&index| kinds[index] != RowKind::Settings)
        .max_by_key(|&index| (width(index), kinds[index] == RowKind::NamesSizes));
    // A header of one cell may be a title with the capacity below it. But below `Name | Size`, the row `cap | 9` may
    // be an item, so the table begins at once.
    let last_title = header.filter(|&index| width(index) > 1).or(header.max(last_setting));
    (header, last_title.map_or(0, |index| index + 1))
}
