//! Gathers the cells that a plan takes for sizes. They are still text at this point.

use std::ops::Range;

use super::list;
use super::notice::{Notice, Notices};
use super::plan::ReadingPlan;
use super::sheet::Sheet;
use super::table::SheetTable;
use crate::model::Error;

/// A size as it is written in the file.
#[derive(Clone, Copy)]
pub struct SizeCell<'a> {
    pub size: &'a str,
    /// This is the cell that says how often the size comes.
    pub count: Option<&'a str>,
    /// This is the text of the whole row in a table, and the size again in a list.
    pub row: &'a str,
    pub label: RowLabel,
}

impl<'a> SizeCell<'a> {
    /// Makes a size that belongs to no row of a table.
    pub fn alone(size: &'a str) -> Self {
        Self { size, count: None, row: size, label: RowLabel::Ordinary }
    }
}

/// What the label of a row says about whether the row is a total.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowLabel {
    Ordinary,
    /// The label is a word such as "Total" or "Mean".
    Total,
    /// The row above has a label, and this row has none.
    Missing,
}

/// The sizes of a plan in the order of the file, and notices of what was skipped on the way.
pub struct Collected<'a> {
    pub cells: Vec<SizeCell<'a>>,
    pub notices: Notices,
}

pub fn collect_sizes<'a>(sheet: &'a Sheet<'a>, plan: &ReadingPlan) -> Result<Collected<'a>, Error> {
    let mut notices = sheet.notices.clone();
    if let Some(pointing) = &plan.pointing {
        return Ok(Collected { cells: pointing.size_cells(sheet.text, &mut notices), notices });
    }
    report_titles(sheet, plan, &mut notices);
    let rows = plan.rows.clone();
    let mut cells = match plan.columns {
        Some(columns) => SheetTable::new(sheet, plan.header, rows).size_cells(columns, &mut notices)?,
        None => list_cells(sheet, plan, &mut notices)?,
    };
    for single in &plan.single_numbers {
        remove_cell_at(&single.span, &mut cells, sheet);
    }
    Ok(Collected { cells, notices })
}

/// Adds a notice for each row above the sizes that the plan has no use for.
fn report_titles(sheet: &Sheet<'_>, plan: &ReadingPlan, notices: &mut Notices) {
    for index in (plan.top..plan.rows.start).filter(|&index| Some(index) != plan.header) {
        let row = sheet.row(index).text;
        let is_used =
            plan.single_numbers.iter().any(|single| sheet.text.span(row).contains(&single.span.start));
        if !is_used {
            let is_above_header = plan.header.is_none_or(|header| index < header);
            notices.skip(if is_above_header { "a title" } else { "a row of units" }, sheet.text, row);
        }
    }
}

/// Takes every word in the plan's rows for a size.
fn list_cells<'a>(
    sheet: &'a Sheet<'a>,
    plan: &ReadingPlan,
    notices: &mut Notices,
) -> Result<Vec<SizeCell<'a>>, Error> {
    let words = list::words(sheet, plan.rows.clone(), notices)?;
    let line_count = list::lines(&words).count();
    let has_header = plan.single_numbers.len() != sheet.named_numbers.len();
    if line_count > 1 && words.len() > line_count && !has_header {
        notices.push(Notice::SeveralToALine);
    }
    Ok(words.iter().map(|word| SizeCell::alone(word.text)).collect())
}

/// Removes the size that takes up `span` of the text, if there is one.
fn remove_cell_at(span: &Range<usize>, cells: &mut Vec<SizeCell<'_>>, sheet: &Sheet<'_>) {
    let index = cells.partition_point(|cell| sheet.text.span(cell.size).start < span.start);
    if cells.get(index).is_some_and(|cell| sheet.text.span(cell.size) == *span) {
        cells.remove(index);
    }
}
