//! Goes through the rows of a table whose columns have been chosen, and decides which of them are items.

use super::cell::{is_comment, is_meant_as_number, is_number, is_plain};
use super::columns::is_steps;
use super::found::{Entry, Found};
use super::reading::{Columns, EVERY_COLUMN, Layout, Reading};
use super::refusal::{FileFault, Place, Problem, Refusal, listed};
use super::settings::Setting;
use super::table::{Column, Table, is_numeric, label, settings_in_row};
use super::totals::{ends_with_sum, is_above_sum, is_near_sum, kept_sum_notice};
use super::words::{Heading, heading, is_summary, is_total, is_unit};
use crate::formats::sheet::{Cell, CellKind, Row, Sheet};
use crate::model::Error;

/// This many rows at the end are looked at for a summary of the whole table.
const CLOSING_ROWS: usize = 10;

pub struct ChosenRows<'a> {
    pub found: Found<'a>,
    /// These rows are among the entries, but may be summaries. Each comes with its label or its size.
    doubtful: Vec<(usize, &'a str)>,
    /// The entries from this index on have come since the last row that is labelled as a total.
    group_start: usize,
}

/// Some rows that a reading names.
struct RowSet(Vec<usize>);

impl RowSet {
    fn new(ranges: &[(usize, usize)], sheet: &Sheet) -> Self {
        let mut ranges = ranges.to_vec();
        ranges.sort_unstable();
        let mut ranges = ranges.into_iter().peekable();
        let mut is_named = |&number: &usize| {
            while ranges.next_if(|&(_, last)| last < number).is_some() {}
            ranges.peek().is_some_and(|&(first, _)| first <= number)
        };
        Self(sheet.rows().map(|row| row.number).filter(|number| is_named(number)).collect())
    }

    fn has(&self, number: usize) -> bool {
        self.0.binary_search(&number).is_ok()
    }
}

/// Takes the items of a table. `shared` is what holds for the whole file.
pub fn choose_rows<'a>(
    table: &Table<'a>,
    choice: &Columns,
    shared: &Found<'a>,
) -> Result<ChosenRows<'a>, Error> {
    let mut rows = ChosenRows { found: shared.clone(), doubtful: Vec::new(), group_start: 0 };
    let index_of = |name: &str| table.column(name).map(|column| column.index);
    let sizes = choice.sizes.as_deref().ok_or(FileFault::NoSizes)?;
    let sizes = (sizes != EVERY_COLUMN).then(|| index_of(sizes)).transpose()?;
    let counts = choice.counts.as_deref().map(index_of).transpose()?;
    let [skipped, kept] = [&choice.skip, &choice.keep].map(|ranges| RowSet::new(ranges, table.sheet));
    for (index, row) in table.sheet.rows().enumerate() {
        if index < table.body && !kept.has(row.number) {
            if !skipped.has(row.number) {
                rows.add_title(table, row);
            }
        } else if let Some(sizes) = sizes {
            rows.add_row(table, index, entry_in(row, sizes, counts), kept.has(row.number));
        } else if kept.has(row.number) || !label(row).is_some_and(is_total) {
            let numbers = row.cells().filter(|&cell| is_numeric(cell) || is_meant_as_number(cell.text));
            rows.found.entries.extend(numbers.filter_map(|cell| entry_in(row, cell.column, None)));
        }
    }
    if sizes.is_some() && !is_steps(table) {
        rows.doubt_closing_rows(table);
    }
    // The rows that are left out go only now, because a total has counted them.
    rows.found.entries.retain(|entry| !skipped.has(entry.line));
    rows.doubtful.retain(|&(line, _)| !skipped.has(line) && !kept.has(line));
    if let Some(sizes) = sizes {
        rows.check_other_columns(table, sizes, counts)?;
    }
    Ok(rows)
}

fn joined(row: Row<'_>) -> String {
    row.cells().take(8).map(|cell| cell.text).collect::<Vec<_>>().join(", ")
}

fn entry_in(row: Row<'_>, sizes: usize, counts: Option<usize>) -> Option<Entry<'_>> {
    // A dash stands for an empty cell, and a row of dashes is a line.
    let is_filled = |cell: &Cell<'_>| !cell.text.chars().all(|c| matches!(c, '-' | '–' | '—' | ':'));
    let size = row.get(sizes).filter(is_filled)?;
    let count = counts.and_then(|column| row.get(column));
    let (count, count_kind) = count.map_or(("", CellKind::Text), |cell| (cell.text, cell.kind));
    Some(Entry { line: row.number, size: size.text, size_kind: size.kind, count, count_kind })
}

impl<'a> ChosenRows<'a> {
    /// Asks about the rows that may be summaries, unless the reading has settled them.
    pub fn into_found(self, reading: &Reading, choice: &Columns) -> Result<Found<'a>, Refusal> {
        let Some(&(line, text)) = self.doubtful.first() else { return Ok(self.found) };
        let (mut without, mut with) = (choice.clone(), choice.clone());
        without.skip.extend(self.doubtful.iter().map(|&(line, _)| (line, line)));
        with.keep.extend(self.doubtful.iter().map(|&(line, _)| (line, line)));
        let answers =
            [without, with].map(|choice| Reading { layout: Layout::Table(choice), ..reading.clone() });
        Err(Refusal::ask(self.found.place.error(line, text, Problem::MayBeSummary), answers))
    }

    pub fn has_item(&self, row: usize) -> bool {
        self.found.entries.binary_search_by_key(&row, |entry| entry.line).is_ok()
    }

    fn add_title(&mut self, table: &Table<'_>, row: Row<'_>) {
        if table.header.is_some_and(|header| header.number == row.number) {
            return;
        }
        let settings = settings_in_row(row);
        if settings.is_empty() {
            self.found.skip("a title", row.number, || joined(row));
        }
        self.found.settings.extend(settings);
    }

    fn add_row(&mut self, table: &Table<'a>, index: usize, entry: Option<Entry<'a>>, is_kept: bool) {
        let row = table.sheet.row(index);
        let Some(entry) = entry else {
            return self.found.skip("a row without a size", row.number, || joined(row));
        };
        let total_label = label(row).filter(|label| is_total(label));
        let skipped_as = match total_label {
            Some(_) => self.adds_up(entry.size, table.sheet.rows().len() - index).then_some("a total"),
            None => self.as_words(table, index, entry),
        };
        match skipped_as.filter(|_| !is_kept) {
            Some(what) => self.found.skip(what, row.number, || joined(row)),
            None => {
                self.found.entries.push(entry);
                self.doubtful.extend(total_label.map(|label| (row.number, label)));
            }
        }
        if total_label.is_some() {
            self.group_start = self.found.entries.len();
        }
    }

    /// Tells whether a row that is labelled as a total can be one. The last row has 1 row left.
    fn adds_up(&self, total: &str, rows_left: usize) -> bool {
        let entries = &self.found.entries;
        !is_number(total)
            || is_near_sum(total, &entries[self.group_start..])
            || rows_left <= CLOSING_ROWS && is_near_sum(total, entries)
            || rows_left == 1 && is_above_sum(total, entries)
    }

    /// Says what a row is, if the words in its column of sizes are no mistake.
    fn as_words(&self, table: &Table<'_>, index: usize, entry: Entry<'_>) -> Option<&'static str> {
        if is_plain(entry.size) || entry.size_kind != CellKind::Text || is_meant_as_number(entry.size) {
            return None;
        }
        let row = table.sheet.row(index);
        let is_header = table.header.is_some_and(|header| header.cells().eq(row.cells()));
        if is_header || index == table.body && is_unit(entry.size.trim_matches(['(', ')', '[', ']'])) {
            return Some("a header");
        }
        let is_alone =
            row.cells().len() == 1 && table.columns.len() > 1 && row.get(table.columns[0].index).is_some();
        (is_comment(entry.size) || is_alone && self.found.place != Place::Entry).then_some("a title")
    }

    /// Doubts the last items if they are labelled like "Mean", or if the last is the sum of the others.
    fn doubt_closing_rows(&mut self, table: &Table<'a>) {
        let last_items: Vec<_> =
            table.sheet.rows().rev().filter(|row| self.has_item(row.number)).take(CLOSING_ROWS).collect();
        let summaries: Vec<_> = last_items
            .iter()
            .map_while(|&row| Some((row.number, label(row).filter(|label| is_summary(label))?)))
            .collect();
        if summaries.len() < last_items.len() {
            self.doubtful.extend(summaries.into_iter().rev());
        }
        let entries = &self.found.entries;
        if self.found.place == Place::Entry || !self.doubtful.is_empty() || !ends_with_sum(entries) {
            return;
        }
        // In a single column every number is a size, as in a list. And two sizes often add up to a third by chance.
        let last = entries[entries.len() - 1];
        let lacks_cells = last_items[0].cells().len() < last_items[1].cells().len();
        if table.columns.len() > 1 && (lacks_cells || entries.len() > 3) {
            self.doubtful.push((last.line, last.size));
        } else {
            self.found.notices.push(kept_sum_notice(self.found.place, &last));
        }
    }

    /// Takes the settings that have a column, checks a column of units, and names the numbers that are not used.
    fn check_other_columns(
        &mut self,
        table: &Table<'_>,
        sizes: usize,
        counts: Option<usize>,
    ) -> Result<(), Error> {
        let mut unused = Vec::new();
        for column in
            table.columns.iter().filter(|column| column.index != sizes && Some(column.index) != counts)
        {
            let Some(first) = column.first else { continue };
            let setting =
                Setting::labelled(column.title, first.text, first.kind).filter(|setting| setting.is_sure);
            if let Some(setting) = setting.filter(|_| !column.varies && column.numbers > 0) {
                self.found.settings.push(setting);
            } else if 2 * column.numbers > column.filled
                && column.jumps
                && heading(column.title) != Heading::Name
            {
                unused.push(column);
            } else if column.index == sizes + 1 && is_unit(first.text) && first.text.len() > 1 {
                self.check_units(table, column, first.text)?;
            }
        }
        if !unused.is_empty() && !is_steps(table) {
            let names = listed(unused.into_iter().map(|column| table.describe(column)));
            self.found.notices.push(format!("The numbers in {names} were not used."));
        }
        if let Some(entry) =
            self.found.entries.iter().find(|entry| counts.is_some() && entry.count.is_empty())
        {
            let place = self.found.place.at(entry.line);
            self.found.notices.push(format!("A row without a count, as {place}, was read as one item."));
        }
        Ok(())
    }

    fn check_units(&self, table: &Table<'_>, column: &Column<'_>, first: &str) -> Result<(), Error> {
        let mut units = table.sheet.rows().filter_map(|row| Some((row.number, row.get(column.index)?.text)));
        match units.find(|&(line, unit)| unit != first && is_unit(unit) && self.has_item(line)) {
            Some((line, other)) => Err(self.found.place.error(line, other, Problem::OtherUnit(first.into()))),
            None => Ok(()),
        }
    }
}
