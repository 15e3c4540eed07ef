//! Chooses the columns of the sizes and the counts, if only one choice makes sense.

use super::header::{is_data, is_numeric, label, settings_in_row};
use super::reading::{EVERY_COLUMN, Reading, ask};
use super::table::{Column, Table};
use super::words::{Meaning, meaning};
use crate::model::Error;

/// A question offers readings for at most this many columns or rows.
const MAX_OFFERED: usize = 6;

/// Returns the reading of a table, or a question. `sheet` is a reading that names only the sheet.
pub fn choose_columns(table: &Table<'_>, sheet: &Reading) -> Result<Reading, Error> {
    let numeric: Vec<_> = table.columns.iter().filter(|column| column.holds_numbers()).collect();
    if table.is_steps() {
        return Ok(choice(sheet, "size".into(), None));
    } else if table.columns.iter().all(|column| column.numbers == 0) {
        // This gives the error, or the empty instance that was saved.
        return Ok(choice(sheet, EVERY_COLUMN.into(), None));
    }
    let has_header = |meaning| table.columns.iter().any(|column| column.meaning == meaning);
    let (has_size_header, has_count_header) = (has_header(Meaning::Size), has_header(Meaning::Count));
    let is_index = |column: &Column<'_>| {
        let is_first = column.index == table.columns[0].index;
        // Counts may run 1, 2, 3 too, but they hardly come first, or beside a column that is headed as the counts.
        let is_no_count = is_first || has_count_header;
        // pandas gives its row numbers no header, and a filter leaves gaps in them.
        let is_filtered_index = is_first && has_size_header && column.title.is_empty() && column.rises();
        column.runs_from(0) || column.runs_from(1) && is_no_count || is_filtered_index
    };
    let may_matter = |column: &&Column<'_>| match column.meaning {
        Meaning::Size | Meaning::Count => true,
        Meaning::Name | Meaning::Bins | Meaning::Capacity => false,
        Meaning::Money => !has_size_header,
        Meaning::Unknown if is_index(column) => numeric.len() == 1,
        // Whole numbers could be counts. Numbers without a title could be cells that have slipped out of their column.
        Meaning::Unknown => !has_size_header || column.title.is_empty() || column.is_whole(),
    };
    let (counts, others): (Vec<_>, Vec<_>) =
        numeric.iter().copied().filter(may_matter).partition(|column| column.meaning == Meaning::Count);
    if let [sizes] = others[..]
        && counts.len() <= 1
        && (sizes.meaning == Meaning::Size || !has_size_header)
        && lies_below_header(table, sizes)
    {
        return Ok(choice(sheet, table.name(sizes), counts.first().map(|counts| table.name(counts))));
    }
    let mut question = "It is not clear which numbers are the sizes, or whether any are counts.".to_owned();
    if !numeric.is_empty() {
        question += &format!(" There are numbers in {}.", table.describe(&numeric));
    }
    let answers = likely_choices(table, sheet, if others.is_empty() { &numeric } else { &others }, &counts);
    Err(ask(question, rows_of_sizes(table, sheet).into_iter().chain(answers)))
}

/// Returns the one reading of a table, or else the likely ones.
pub fn likely_readings(table: &Table<'_>, sheet: &Reading) -> Vec<String> {
    choose_columns(table, sheet)
        .map_or_else(|question| question.readings().to_vec(), |only| vec![only.to_string()])
}

fn choice(sheet: &Reading, sizes: String, counts: Option<String>) -> Reading {
    Reading { sizes: Some(sizes), counts, ..sheet.clone() }
}

/// Tells whether the header covers a column, and none of the column's numbers would be passed over as a title.
fn lies_below_header(table: &Table<'_>, column: &Column<'_>) -> bool {
    let is_covered = match table.header {
        Some(header) => !column.title.is_empty() || header.cells().len() == 1,
        None => is_data(column.cells[0]),
    };
    let mut titles = table.sheet.rows().take(table.body.saturating_sub(1));
    is_covered
        && !titles.any(|row| row.get(column.index).is_some_and(is_numeric) && settings_in_row(row).is_empty())
}

/// Offers each candidate as the sizes. The counts are most likely in the next column of whole numbers to its right.
fn likely_choices(
    table: &Table<'_>,
    sheet: &Reading,
    candidates: &[&Column<'_>],
    counts: &[&Column<'_>],
) -> Vec<Reading> {
    let (mut candidates, unnamed): (Vec<&Column<'_>>, Vec<_>) =
        candidates.iter().partition(|column| column.meaning == Meaning::Size);
    let may_count = if counts.is_empty() { &unnamed } else { counts };
    let may_count: Vec<_> = may_count.iter().take(MAX_OFFERED).filter(|column| column.is_whole()).collect();
    candidates.extend(&unnamed);
    let mut choices = Vec::new();
    for sizes in candidates.iter().take(MAX_OFFERED) {
        let others = may_count.iter().filter(|column| column.index != sizes.index);
        let next = others.min_by_key(|column| column.index.wrapping_sub(sizes.index));
        choices.extend(next.map(|counts| choice(sheet, table.name(sizes), Some(table.name(counts)))));
        if counts.is_empty() || next.is_none() {
            choices.push(choice(sheet, table.name(sizes), None));
        }
    }
    choices
}

/// A table of a few rows may lie on its side. Its sizes are then in its only row, or in one that is labelled like "Size".
fn rows_of_sizes(table: &Table<'_>, sheet: &Reading) -> Vec<Reading> {
    let rows = table.sheet.rows().skip(table.body);
    if rows.len() > MAX_OFFERED {
        return Vec::new();
    }
    let is_alone = table.header.is_none() && rows.len() == 1;
    let may_hold_sizes = |row| is_alone || meaning(label(row)) == Meaning::Size;
    let only = |line| {
        let skip = rows.clone().filter(|row| row.number != line).map(|row| (row.number, 0)).collect();
        Reading { skip, ..choice(sheet, EVERY_COLUMN.into(), None) }
    };
    rows.clone().filter(|&row| may_hold_sizes(row)).map(|row| only(row.number)).collect()
}
