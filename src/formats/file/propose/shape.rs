//! Telling a table from a list, and finding its header.

use crate::formats::file::cell::{has_digit, is_meant_as_number, is_number};
use crate::formats::file::sheet::{
    Row, Separator, counts_up, heads_size, named_header, number_columns, with_numbers,
};
use crate::formats::file::words::{self, ID, UNITS, is_total, size_rank};

/// How far down a header is looked for.
const MAX_TITLES: usize = 30;

pub fn is_table(sample: &[Row<'_>], separator: Option<Separator>) -> bool {
    let is_data = |row: &Row<'_>| row.has_number() && !row.filled().any(is_total);
    let Some(first) = sample.iter().position(is_data) else { return false };
    let rows: Vec<_> = sample.iter().copied().filter(is_data).collect();
    let most = |test: fn(&Row<'_>) -> bool| 2 * rows.iter().filter(|row| test(row)).count() > rows.len();
    let by_spaces = separator == Some(Separator::Spaces);
    let is_regular = rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
    let above = sample[..first].last().copied();
    let header = above.filter(|header| {
        let names_sizes = !by_spaces && header.width() > 1 && header.filled().any(|cell| size_rank(cell) > 0);
        (header.filled().count() > 1 || names_sizes)
            && header.width().abs_diff(rows[0].width()) <= 1
            && (!by_spaces || is_regular && rows[0].width() > 1)
    });
    // Details such as `Year,2024` may stand above the header.
    if !by_spaces && named_header(&sample[first..]).is_some() {
        true
    } else if let [row] = rows[..] {
        let may_be_size =
            |cell: &&str| is_meant_as_number(cell) || cell.split(' ').next().is_some_and(is_number);
        let is_pair = row.filled().count() > 1 && row.filled().filter(may_be_size).count() == 1;
        // In `Sizes: 4.5, 7` the first cell is no name.
        let first = row.cell(0);
        let is_label = has_digit(first) && (first.contains([':', '=']) || size_rank(first) > 0);
        header.is_some_and(|header| header.width() >= row.width() && heads_size(header, row))
            || is_pair && !by_spaces && !is_label
    } else if header.is_some() {
        true
    } else if !most(|row| row.filled().count() > 1) {
        // One column under its name.
        let is_name = |cell| size_rank(cell) > 0 || words::is(ID, cell);
        above.is_some_and(|above| above.width() == 1 && is_name(above.cell(0)))
            && rows.iter().all(|row| row.width() == 1 && is_number(row.cell(0)))
    } else {
        // Lists are often typed a few numbers to a line, but seldom in two or three even columns.
        let is_grid = is_regular && (!by_spaces || rows.len() > 2 && rows[0].width() <= 3);
        let is_marked = rows[0].cell(0) == "0" || rows[0].cell(0) == "1.";
        let is_numbered = (rows.len() > 2 || is_marked) && counts_up(&rows, 0);
        is_grid
            || is_numbered
            || separator == Some(Separator::Tab)
            || most(|row| !row.filled().all(are_numbers))
    }
}

fn are_numbers(cell: &str) -> bool {
    !cell.contains(':') && (is_number(cell) || cell.split_whitespace().take(20).all(is_number))
        || cell == "[1]"
}

/// The places of the header and of the first row below it.
pub fn header(sample: &[Row<'_>]) -> (Option<usize>, usize) {
    let rows = with_numbers(sample);
    let columns = number_columns(&rows);
    let any = |row: &Row<'_>, test: fn(&str) -> bool| columns.iter().any(|&column| test(row.cell(column)));
    let is_units = |row: &Row<'_>| {
        any(row, is_unit) && !any(row, is_number) || row.filled().all(|cell| cell == "-" || is_unit(cell))
    };
    // A title fills one cell, where the rows fill more.
    let is_narrow = |row: &Row<'_>| {
        row.filled().count() == 1
            && !row.cell(0).is_empty()
            && rows.iter().all(|row| row.width() > 1)
            && !counts_up(&rows, 0)
            && !counts_up(&rows, 1)
    };

    // A row that names the sizes is the header, even below details such as `Year,2024`.
    let rank = |row: &Row<'_>| {
        let ranks = columns.iter().map(|&column| size_rank(row.cell(column)));
        ranks.max().filter(|_| !any(row, is_number) && !is_narrow(row) && !is_units(row)).unwrap_or(0)
    };
    let top = &sample[..sample.len().min(MAX_TITLES)];
    let mut header = top.iter().position(|row| rank(row) > 0);
    if let Some(first) = header {
        // Of adjacent rows of text, the lower may be the real header.
        let texts = top[first..].iter().take_while(|row| !any(row, is_meant_as_number));
        header =
            texts.enumerate().filter(|(_, row)| rank(row) > 0).last().map(|found| first + found.0).or(header);
    } else {
        // pandas names its columns 0, 1, … if they have no names.
        let is_unnamed =
            |row: &Row<'_>| row.cells.starts_with(&["", "0"]) && counts_up(rows.get(1..).unwrap_or(&[]), 0);
        let is_data = |row: &Row<'_>| any(row, is_meant_as_number) && !row.is_total() && !is_unnamed(row);
        let start = sample.iter().position(is_data).unwrap_or(0);
        let is_title = |row: &Row<'_>| is_narrow(row) || row.is_total() && any(row, is_number);
        header = start.checked_sub(1).filter(|&above| !is_title(&sample[above]));
        let Some(lower) = header else { return (None, start) };
        let is_second = is_units(&sample[lower]) || any(&sample[lower], has_digit);
        if lower > 0 && is_second && sample[lower - 1].filled().count() >= sample[lower].filled().count() {
            header = Some(lower - 1);
        }
    }
    let below = header.map_or(0, |header| header + 1);
    (header, below + usize::from(sample.get(below).is_some_and(is_units)))
}

fn is_unit(cell: &str) -> bool {
    let is_bracketed = cell.starts_with(['(', '[']) && !is_meant_as_number(cell);
    is_bracketed || words::has(UNITS, cell) || words::is("unit units", cell)
}
