//! Goes through the rows of a table whose columns have been chosen, and decides which of them are items.

use std::collections::BTreeSet;

use super::cell::{is_comment, is_number};
use super::found::{Entry, Found, Place, closing_sum, is_sum};
use super::header::{is_data, label, settings_in_row};
use super::reading::{EVERY_COLUMN, Reading, ask};
use super::table::{Column, Table, listed};
use super::words::{Meaning, is_summary, is_total, is_unit, meaning};
use crate::formats::sheet::{Cell, CellKind, Row};
use crate::model::Error;

/// This many rows at each end are looked at for something that is said about the whole table.
const OUTER_ROWS: usize = 10;

/// Takes the items of a table. `found` holds what applies to the whole file.
pub fn read_rows<'a>(table: &Table<'a>, reading: &Reading, mut found: Found<'a>) -> Result<Found<'a>, Error> {
    let column = |name: &String| table.column(name);
    let sizes = reading.sizes.as_ref().filter(|&name| name != EVERY_COLUMN).map(column).transpose()?;
    let counts = reading.counts.as_ref().map(column).transpose()?;
    let kept: BTreeSet<_> = reading.keep.iter().map(|&(line, _)| line).collect();
    for (index, row) in table.sheet.rows().enumerate() {
        let (line, is_kept) = (row.number, kept.contains(&row.number));
        let is_setting = || row.cells().len() == 1 && !settings_in_row(row).is_empty();
        if !is_kept && (index < table.body || table.columns.len() > 1 && is_setting()) {
            add_title(&mut found, table, row);
        } else if let Some(sizes) = sizes {
            let count = counts.and_then(|counts| row.get(counts.index));
            match row.get(sizes.index).filter(|size| !is_dash(size.text)) {
                None => found.skip("a row without a size", line, &joined(row)),
                Some(size) if !is_kept && found.place != Place::Entry && is_title(table, row, size) => {
                    found.skip("a title", line, &joined(row))
                }
                Some(size) => found.add(Entry { line, size, count })?,
            }
        } else if is_kept || !is_total(label(row)) {
            row.cells()
                .filter(|&cell| is_data(cell))
                .try_for_each(|size| found.add(Entry { line, size, count: None }))?;
        }
    }
    let Some(sizes) = sizes.filter(|_| !table.is_steps()) else { return Ok(found) };
    // A total is skipped if it closes the table and adds up. It has counted the rows that the user leaves out.
    if let Some((last, others)) = found.entries.split_last()
        && let Some(row) = table.sheet.rows().rfind(|row| row.number == last.line && is_total(label(*row)))
        && !kept.contains(&row.number)
        && (!is_number(last.size.text) || is_sum(last.size.text, others, 0.01))
    {
        found.entries.pop();
        found.skip("a total", row.number, &joined(row));
    }
    check_other_columns(&mut found, table, sizes, counts)?;
    Ok(found)
}

/// Leaves out the rows that the reading does, and asks about any other that need not be an item.
pub fn settle_rows<'a>(
    table: &Table<'a>,
    reading: &Reading,
    mut found: Found<'a>,
) -> Result<Found<'a>, Error> {
    let mut doubtful = doubtful_rows(table, &found);
    let skipped: BTreeSet<_> = reading.skip.iter().map(|&(line, _)| line).collect();
    let is_used = |line| !skipped.contains(&line) && reading.covers((line, 1));
    found.entries.retain(|entry| is_used(entry.line));
    doubtful.retain(|&line| is_used(line));
    reading.keep.iter().for_each(|(line, _)| _ = doubtful.remove(line));
    let Some(first) = table.sheet.rows().find(|row| doubtful.first() == Some(&row.number)) else {
        return Ok(found);
    };
    let (mut without, mut with) = (reading.clone(), reading.clone());
    without.skip.extend(doubtful.iter().map(|&line| (line, 0)));
    with.keep.extend(doubtful.iter().map(|&line| (line, 0)));
    let problem = "could be an item, or could say something about the other rows";
    Err(ask(found.error(first.number, &joined(first), problem), [without, with]))
}

/// These are the rows that are labelled like a total, the outer ones that are labelled like "Capacity", the last ones
/// if they are labelled like "Mean", and the very last if it is the sum of the others.
fn doubtful_rows(table: &Table<'_>, found: &Found<'_>) -> BTreeSet<usize> {
    let items = || table.sheet.rows().filter(|row| found.has_line(row.number));
    let mut doubtful: Vec<_> = items().filter(|&row| is_total(label(row))).collect();
    let outer = items().take(OUTER_ROWS).chain(items().rev().take(OUTER_ROWS));
    doubtful.extend(outer.filter(|&row| meaning(label(row)).is_setting()));
    doubtful.extend(items().rev().take(OUTER_ROWS).take_while(|&row| is_summary(label(row))));
    if found.place != Place::Entry && !table.is_steps() && closing_sum(&found.entries).is_some() {
        doubtful.extend(items().next_back());
    }
    doubtful.iter().map(|row| row.number).collect()
}

fn joined(row: Row<'_>) -> String {
    row.cells().take(8).map(|cell| cell.text).collect::<Vec<_>>().join(", ")
}

/// A dash stands for an empty cell, and a row of dashes is a line.
fn is_dash(text: &str) -> bool {
    text.chars().all(|c| matches!(c, '-' | '–' | '—' | ':'))
}

/// Tables that were put together repeat their header. A group of rows may have a title to itself, and a row below the
/// header may give the units. A header such as `Name | Size | 2024` is not recognised as one, and turns up here as the
/// first row.
fn is_title(table: &Table<'_>, row: Row<'_>, size: Cell<'_>) -> bool {
    if is_data(size) || size.kind != CellKind::Text {
        return false;
    }
    let is_header = table.header.is_some_and(|header| header.cells().eq(row.cells()));
    let is_alone = row.cells().len() == 1 && table.columns.len() > 1 && size.column == table.columns[0].index;
    let is_first = table.sheet.row(table.body).number == row.number;
    let has_units = is_first && is_unit(size.text.trim_matches(['(', ')', '[', ']']));
    is_header || is_alone || has_units || is_first && table.header.is_none() || is_comment(size.text)
}

fn add_title(found: &mut Found<'_>, table: &Table<'_>, row: Row<'_>) {
    let settings = settings_in_row(row);
    if settings.is_empty() && table.header.is_none_or(|header| header.number != row.number) {
        found.skip("a title", row.number, &joined(row));
    }
    found.add_settings(settings);
}

/// Takes the settings that have a column, checks a column of units, and names the numbers that are not used.
fn check_other_columns(
    found: &mut Found<'_>,
    table: &Table<'_>,
    sizes: &Column<'_>,
    counts: Option<&Column<'_>>,
) -> Result<(), Error> {
    let is_chosen = |index| index == sizes.index || counts.is_some_and(|counts| counts.index == index);
    let mut unused = Vec::new();
    for column in table.columns.iter().filter(|column| !is_chosen(column.index)) {
        let Some(&first) = column.cells.first() else { continue };
        let is_constant = column.cells.iter().all(|cell| cell.text == first.text);
        if column.meaning.is_setting() && is_data(first) && is_constant {
            found.add_settings([(column.title, first)]);
        } else if column.numbers > 0
            && column.meaning != Meaning::Name
            && !column.runs_from(0)
            && !column.runs_from(1)
        {
            unused.push(column);
        } else if column.index == sizes.index + 1 {
            check_units(column)?;
        }
    }
    if !unused.is_empty() {
        found.note(format!("The numbers in {} were not used.", table.describe(&unused)));
    }
    if let Some(entry) = found.entries.iter().find(|entry| counts.is_some() && entry.count.is_none()) {
        found
            .note(format!("A row without a count, as {} {}, was read as one item.", found.place, entry.line));
    }
    Ok(())
}

/// Refuses a column of units that has several. Single letters alone are more likely grades or classes.
fn check_units(column: &Column<'_>) -> Result<(), Error> {
    let units: BTreeSet<_> =
        column.cells.iter().map(|cell| cell.text).take_while(|text| is_unit(text)).collect();
    if units.len() > 1 && units.iter().any(|unit| unit.len() > 1) {
        return Err(Error::new(format!(
            "The sizes are in {}. Use one unit.",
            listed(units.into_iter().map(String::from))
        )));
    }
    Ok(())
}
