//! Chooses the columns of the sizes and the counts, if only one choice makes sense.

use super::book::ROW_OF_KEYS;
use super::cell::whole_number;
use super::reading::{Columns, EVERY_COLUMN};
use super::refusal::{FileFault, listed};
use super::table::{Column, Table, is_numeric, settings_in_row};
use super::words::{Heading, heading, setting_kind};
use crate::formats::sheet::Row;

/// A question offers readings for at most this many columns of sizes.
const MAX_OFFERED: usize = 6;

/// The likely choices, the best first. Without a question there is exactly one.
pub struct LikelyColumns {
    pub choices: Vec<Columns>,
    pub question: Option<FileFault>,
}

/// The columns of numbers, sorted by what they may be. Row numbers, dates and settings are left out.
#[derive(Default)]
struct Candidates<'t, 'a> {
    sizes: Vec<&'t Column<'a>>,
    counts: Vec<&'t Column<'a>>,
    unknown: Vec<&'t Column<'a>>,
    money: Vec<&'t Column<'a>>,
}

fn holds_numbers(table: &Table<'_>, column: &Column<'_>) -> bool {
    // A column of names may hold a number now and then, but only a header can tell that they are names.
    let is_named =
        table.header.is_some() && matches!(heading(column.title), Heading::Unknown | Heading::Name);
    column.numbers > 0 && (2 * column.numbers >= column.filled || !is_named)
}

/// Tells whether a column only numbers the rows. Counts such as 1, 2 look the same, so more than that is needed.
fn numbers_the_rows(table: &Table<'_>, column: &Column<'_>) -> bool {
    let first = column.first.and_then(|cell| whole_number(cell.text));
    let is_leftmost = table.columns[0].index == column.index;
    let is_headed_so = table.header.is_some() && heading(column.title) == Heading::Numbering;
    // "Number" may well head counts, but "No" above 1, 2, 3 hardly does.
    let is_clear = is_leftmost || is_headed_so && (1..=4).contains(&column.title.len());
    let counts_from_zero = column.numbers > 1 && first == Some(0);
    let counts_from_one = column.numbers > 2 && first == Some(1) && is_clear;
    let rises = !column.falls && (!column.title.is_empty() || first <= Some(1));
    !column.jumps && (counts_from_zero || counts_from_one) || is_leftmost && is_headed_so && rises
}

fn candidates<'t, 'a>(table: &'t Table<'a>, numeric: &[&'t Column<'a>]) -> Candidates<'t, 'a> {
    let mut found = Candidates::default();
    for &column in numeric {
        let has_others = numeric.len() > 1;
        let is_setting = (!column.varies && has_others
            || table.header.is_some_and(|header| header.number == ROW_OF_KEYS))
            && setting_kind(column.title).is_some_and(|(_, is_sure)| is_sure);
        match heading(column.title) {
            _ if is_setting => {}
            Heading::Size => found.sizes.push(column),
            Heading::Count => found.counts.push(column),
            Heading::Name => {}
            _ if has_others && numbers_the_rows(table, column) => {}
            Heading::Money => found.money.push(column),
            Heading::Numbering | Heading::Unknown => found.unknown.push(column),
        }
    }
    found
}

/// Returns the column that is headed as the counts, if there is just one.
pub fn headed_counts(table: &Table<'_>) -> Option<String> {
    let mut counts =
        table.columns.iter().filter(|column| column.numbers > 0 && heading(column.title) == Heading::Count);
    counts.next().filter(|_| counts.next().is_none()).map(|column| table.name(column))
}

/// Tells whether a table is the file of steps that this program saves.
pub fn is_steps(table: &Table<'_>) -> bool {
    ["item", "size", "rule", "bin", "size_decimal"]
        .iter()
        .all(|&title| table.columns.iter().any(|column| column.title == title))
}

pub fn likely_columns(table: &Table<'_>) -> LikelyColumns {
    let choice = |sizes: String, counts| Columns { sizes: Some(sizes), counts, ..Columns::default() };
    let only = |choice| LikelyColumns { choices: vec![choice], question: None };
    let numeric: Vec<_> = table.columns.iter().filter(|column| holds_numbers(table, column)).collect();
    let is_one_row =
        table.sheet.rows().len() == table.body + 1 && numeric.iter().all(|column| column.title.is_empty());
    if is_steps(table) {
        return only(choice("size".into(), None));
    } else if numeric.is_empty() {
        // Reading the column gives the error, or the empty instance that was saved.
        let named = table
            .columns
            .iter()
            .find(|column| heading(column.title) == Heading::Size || column.title == "items");
        return only(choice(
            named.or(table.columns.last()).map_or(EVERY_COLUMN.into(), |column| table.name(column)),
            None,
        ));
    } else if is_one_row
        && numeric.len() > 1
        && numeric.len() == table.columns.iter().filter(|column| column.filled > 0).count()
    {
        return only(choice(EVERY_COLUMN.into(), None));
    }
    let found = candidates(table, &numeric);
    let likely_sizes = if found.sizes.is_empty() {
        [&found.unknown[..], &found.money].concat()
    } else {
        found.sizes.clone()
    };
    let question = question(table, &found, &likely_sizes, &numeric);
    let counts = headed_counts(table);
    if question.is_none() {
        return only(choice(table.name(likely_sizes[0]), counts));
    }
    let mut offered =
        [likely_sizes, found.unknown.clone(), numeric].into_iter().flatten().collect::<Vec<_>>();
    offered.truncate(MAX_OFFERED);
    let mut choices = Vec::new();
    for sizes in offered.iter().filter(|sizes| offered.len() == 1 || heading(sizes.title) != Heading::Count) {
        // The counts are most likely in the first column of whole numbers to the right.
        let may_count = |column: &&&Column<'_>| !column.has_fractions && column.index != sizes.index;
        let whole = found.counts.iter().chain(&found.unknown).filter(may_count);
        let beside = whole
            .min_by_key(|column| column.index.wrapping_sub(sizes.index))
            .map(|column| table.name(column));
        let name = table.name(sizes);
        let ways = if counts.is_some() {
            vec![counts.clone().filter(|counts| *counts != name)]
        } else {
            vec![beside, None]
        };
        for next in ways.into_iter().map(|counts| choice(name.clone(), counts)) {
            if !choices.contains(&next) {
                choices.push(next);
            }
        }
    }
    LikelyColumns { choices, question }
}

fn question(
    table: &Table<'_>,
    found: &Candidates<'_, '_>,
    sizes: &[&Column<'_>],
    numeric: &[&Column<'_>],
) -> Option<FileFault> {
    let names = |columns: &[&Column<'_>]| listed(columns.iter().map(|column| table.describe(column)));
    let has_empty_sizes =
        found.sizes.is_empty() && table.columns.iter().any(|column| heading(column.title) == Heading::Size);
    let is_past_header = |column: &&Column<'_>| {
        let mut header = table.header.into_iter().flat_map(Row::cells);
        header.clone().count() > 1 && header.all(|cell| cell.column < column.index)
    };
    if sizes.iter().all(is_past_header) || has_empty_sizes {
        return Some(FileFault::NoSizeColumn(names(numeric)));
    } else if sizes.len() > 1 {
        return Some(FileFault::WhichColumn(names(sizes)));
    } else if found.counts.len() > 1 {
        return Some(FileFault::UnknownColumn(names(&found.counts)));
    }
    // Whole numbers could be counts. Numbers without a header could be cells that have slipped out of their column.
    let is_unclear = |column: &&Column<'_>| {
        column.index != sizes[0].index && (!column.has_fractions || column.title.is_empty())
    };
    let unclear: Vec<_> = found.unknown.iter().copied().filter(is_unclear).collect();
    if !unclear.is_empty() {
        return Some(FileFault::UnknownColumn(names(&unclear)));
    }
    let titles =
        table.sheet.rows().take(table.body.saturating_sub(1)).filter(|&row| settings_in_row(row).is_empty());
    let mut with_numbers = titles.filter(|row| row.get(sizes[0].index).is_some_and(is_numeric));
    with_numbers.nth(1).map(|_| FileFault::NumbersAboveHeader)
}
