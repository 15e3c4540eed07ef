//! Tells a table from a list, and finds the header of a table. Both look only at a sample of the first rows.

use crate::formats::file::cell::{has_digit, is_meant_as_number, is_number};
use crate::formats::file::sheet::{
    Separator, SheetRow, counts_up, find_size_header, item_rows, number_columns,
};
use crate::formats::file::vocabulary::{ID, UNITS, is_in, is_total, label_is, suggests_sizes};

/// A header that names the sizes is looked for in this many rows.
const MAX_HEADER_ROWS: usize = 30;

/// Tells whether each row is one item, as in a table, or each number is, as in a list.
pub fn is_table(sample: &[SheetRow<'_>], separator: Option<Separator>) -> bool {
    let is_data = |row: &SheetRow<'_>| row.has_number() && !row.filled().any(is_total);
    let Some(first) = sample.iter().position(is_data) else { return false };
    let rows: Vec<_> = sample.iter().copied().filter(is_data).collect();
    let by_spaces = separator == Some(Separator::Spaces);
    // Details such as `Year,2024` may stand above the header, and look like the first row of data.
    if !by_spaces && find_size_header(&sample[first..]).is_some() {
        return true;
    }
    let above = sample[..first].last().copied();
    let header = above.filter(|&above| could_head(above, &rows, by_spaces));
    if let [row] = rows[..] {
        let is_headed =
            header.is_some_and(|header| header.width() >= row.width() && header.names_a_size_in(row));
        is_headed || !by_spaces && is_name_and_size(row)
    } else if header.is_some() {
        true
    } else if holds_for_most(&rows, |row| row.filled().count() > 1) {
        is_table_without_header(&rows, separator)
    } else {
        above.is_some_and(|above| is_one_named_column(above, &rows))
    }
}

fn holds_for_most(rows: &[SheetRow<'_>], test: fn(&SheetRow<'_>) -> bool) -> bool {
    2 * rows.iter().filter(|row| test(row)).count() > rows.len()
}

fn have_equal_lengths(rows: &[SheetRow<'_>]) -> bool {
    rows.iter().all(|row| row.cells.len() == rows[0].cells.len())
}

/// Tells whether the row above the data has about one name for each column. Spaces also split every title into
/// words, so there the data must form even columns as well.
fn could_head(above: SheetRow<'_>, rows: &[SheetRow<'_>], by_spaces: bool) -> bool {
    let names_sizes = !by_spaces && above.width() > 1 && above.filled().any(suggests_sizes);
    (above.filled().count() > 1 || names_sizes)
        && above.width().abs_diff(rows[0].width()) <= 1
        && (!by_spaces || have_equal_lengths(rows) && rows[0].width() > 1)
}

/// Tells whether a row has one size among other cells, as `a.txt,4.5` has.
fn is_name_and_size(row: SheetRow<'_>) -> bool {
    let may_be_size = |cell: &&str| is_meant_as_number(cell) || cell.split(' ').next().is_some_and(is_number);
    // In `Sizes: 4.5, 7` the first cell is a label with the first size, and not a name.
    let first = row.cell(0);
    let begins_list = has_digit(first) && (first.contains([':', '=']) || suggests_sizes(first));
    row.filled().count() > 1 && row.filled().filter(may_be_size).count() == 1 && !begins_list
}

/// Tells whether the rows are single numbers below a name such as "size" or "id".
fn is_one_named_column(above: SheetRow<'_>, rows: &[SheetRow<'_>]) -> bool {
    let name = above.cell(0);
    above.width() == 1
        && (suggests_sizes(name) || label_is(ID, name))
        && rows.iter().all(|row| row.width() == 1 && is_number(row.cell(0)))
}

/// Decides about two or more rows that have several cells and no header.
fn is_table_without_header(rows: &[SheetRow<'_>], separator: Option<Separator>) -> bool {
    // Lists are often typed with spaces, a few numbers to a line, but seldom in two or three even columns.
    let is_grid = have_equal_lengths(rows)
        && (separator != Some(Separator::Spaces) || rows.len() > 2 && rows[0].width() <= 3);
    // Two rows may begin with 1 and 2 by chance, but hardly with `0` or `1.`.
    let is_numbered = (rows.len() > 2 || matches!(rows[0].cell(0), "0" | "1.")) && counts_up(rows, 0);
    is_grid
        || is_numbered
        || separator == Some(Separator::Tab)
        || holds_for_most(rows, |row| !row.filled().all(could_be_in_list))
}

/// Tells whether a cell holds only numbers that are not times, or is the `[1]` that R prints before a list.
fn could_be_in_list(cell: &str) -> bool {
    let has_only_numbers = is_number(cell) || cell.split_whitespace().take(20).all(is_number);
    has_only_numbers && !cell.contains(':') || cell == "[1]"
}

/// Returns the index of the header, if there is one, and the index of the first row of data.
pub fn find_header(sample: &[SheetRow<'_>]) -> (Option<usize>, usize) {
    let item_rows = item_rows(sample);
    let search = HeaderSearch { sample, number_columns: number_columns(&item_rows), item_rows };
    let header = match search.header_that_names_sizes() {
        Some(header) => header,
        None => {
            let first_data_row = search.first_data_row();
            let Some(header) = search.header_above(first_data_row) else { return (None, first_data_row) };
            header
        }
    };
    let has_units = sample.get(header + 1).is_some_and(|row| search.is_row_of_units(row));
    (Some(header), header + 1 + usize::from(has_units))
}

struct HeaderSearch<'a> {
    sample: &'a [SheetRow<'a>],
    item_rows: Vec<SheetRow<'a>>,
    number_columns: Vec<usize>,
}

impl HeaderSearch<'_> {
    /// Tells whether a row has a cell that passes the test in one of the columns of numbers.
    fn has_cell(&self, row: &SheetRow<'_>, test: fn(&str) -> bool) -> bool {
        self.number_columns.iter().any(|&column| test(row.cell(column)))
    }

    /// Tells whether a row gives units, as `,kg,(cm)` does below a header.
    fn is_row_of_units(&self, row: &SheetRow<'_>) -> bool {
        self.has_cell(row, is_unit) && !self.has_cell(row, is_number)
            || row.filled().all(|cell| cell == "-" || is_unit(cell))
    }

    /// Tells whether a row fills only its first cell, where the items fill more. Above numbered rows, such a cell
    /// may still be the header, because row numbers often have no name.
    fn is_title(&self, row: &SheetRow<'_>) -> bool {
        row.filled().count() == 1
            && !row.cell(0).is_empty()
            && self.item_rows.iter().all(|row| row.width() > 1)
            && !counts_up(&self.item_rows, 0)
            && !counts_up(&self.item_rows, 1)
    }

    /// Finds a row with a name such as "size" above numbers. It is the header even below details such as `Year,2024`.
    fn header_that_names_sizes(&self) -> Option<usize> {
        let names_sizes = |row: &SheetRow<'_>| {
            self.has_cell(row, suggests_sizes)
                && !self.has_cell(row, is_number)
                && !self.is_title(row)
                && !self.is_row_of_units(row)
        };
        let top = &self.sample[..self.sample.len().min(MAX_HEADER_ROWS)];
        let first = top.iter().position(names_sizes)?;
        // If several such rows come before the next number, the lowest is the real header.
        let text_rows =
            (first..top.len()).take_while(|&index| !self.has_cell(&top[index], is_meant_as_number));
        Some(text_rows.filter(|&index| names_sizes(&top[index])).last().unwrap_or(first))
    }

    fn first_data_row(&self) -> usize {
        // pandas calls its columns 0, 1, … if they have no names.
        let is_pandas_header = |row: &SheetRow<'_>| {
            row.cells.starts_with(&["", "0"]) && counts_up(self.item_rows.get(1..).unwrap_or(&[]), 0)
        };
        let is_data = |row: &SheetRow<'_>| {
            self.has_cell(row, is_meant_as_number) && !row.is_labelled_total() && !is_pandas_header(row)
        };
        self.sample.iter().position(is_data).unwrap_or(0)
    }

    /// Takes the row above the data for the header, unless that row is a title or a total.
    fn header_above(&self, first_data_row: usize) -> Option<usize> {
        let index = first_data_row.checked_sub(1)?;
        let row = &self.sample[index];
        if self.is_title(row) || row.is_labelled_total() && self.has_cell(row, is_number) {
            return None;
        }
        // A row with units or digits is not the header if a row with as many cells stands above it.
        let is_below_header = (self.is_row_of_units(row) || self.has_cell(row, has_digit))
            && index > 0
            && self.sample[index - 1].filled().count() >= row.filled().count();
        Some(if is_below_header { index - 1 } else { index })
    }
}

fn is_unit(cell: &str) -> bool {
    let is_bracketed = cell.starts_with(['(', '[']) && !is_meant_as_number(cell);
    is_bracketed || is_in(UNITS, cell) || label_is("unit units", cell)
}
