//! What the Open dialog shows: the readings, and one of them laid over the first rows, with the user's corrections.

use std::ops::Range;
use std::rc::Rc;

use super::cell::{Mark, has_digit, is_number};
use super::list;
use super::parsed::Parsed;
use super::plan::{Corrections, Plan, Shape};
use super::readings::{Readings, Summary, carry_out};
use super::role::{Ground, Role};
use super::sheet::{Form, Row, Separator, Sheet};
use super::table::Table;
use crate::model::{Error, cut_to};

/// So many titles and rows of sizes are shown, and so many numbers of each line of a list.
const ROWS: usize = 5;
const WORDS: usize = 10;

#[derive(Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Preview {
    pub readings: Vec<Summary>,
    /// The reading that `result` comes from, unless it was corrected.
    pub chosen: Option<usize>,
    /// There is none while the user must choose.
    pub result: Option<Result<Rc<Parsed>, Error>>,
    /// The file is text that could be cut in another way.
    pub is_text: bool,
    /// These two are known for lines of text.
    pub separator: Option<Separator>,
    pub shape: Option<Shape>,
    pub mark: Mark,
    pub leading: Vec<Leading>,
    /// The name and the role of each column. A list has none.
    pub columns: Vec<(String, Role)>,
    pub first_row: usize,
    pub rows: Vec<ShownRow>,
}

/// A number before the sizes, or one of the first in a list.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Leading {
    pub place: Range<usize>,
    pub line: usize,
    pub label: String,
    pub text: String,
    pub role: Role,
}

#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ShownRow {
    pub index: usize,
    pub line: usize,
    pub cells: Vec<(String, Role)>,
}

impl Preview {
    /// Of a file that has no rows to show.
    pub fn bare(result: Result<Parsed, Error>) -> Self {
        Self { result: Some(result.map(Rc::new)), ..Self::default() }
    }

    pub fn of(all: Readings<'_>, corrections: &Corrections) -> Self {
        let readings: Vec<_> = all.consistent().map(|(_, summary)| summary.clone()).collect();
        let picked = corrections.reading.and_then(|place| all.consistent().nth(place)).map(|found| found.0);
        let Some(reading) = picked.or(all.0.first()) else { return Self::bare(all.answer()) };
        let (sheet, mut plan) = (reading.sheet, reading.plan.clone());
        let is_corrected = correct(sheet, &mut plan, corrections);
        let is_settled = match plan.ground {
            Ground::Stated => true,
            Ground::Usual => readings.len() == 1 || reading.outcome.is_err(),
            _ => readings.is_empty(),
        };
        let result =
            (is_settled || is_corrected || picked.is_some()).then(|| carry_out(sheet, &plan).map(Rc::new));
        let is_chosen = result.is_some() && reading.outcome.is_ok() && !is_corrected;
        let table = Table::new(sheet, plan.header, plan.rows.clone());
        let shape = if plan.columns.is_empty() { Shape::List } else { Shape::Table };
        let titles = plan.rows.start.saturating_sub(ROWS).max(plan.top)..plan.rows.start;
        let shown = titles.chain(plan.rows.clone().take(ROWS));
        Self {
            readings,
            chosen: is_chosen.then(|| picked.and(corrections.reading).unwrap_or(0)),
            result,
            is_text: true,
            separator: sheet.separator,
            shape: sheet.separator.map(|_| if sheet.form == Form::Rows { Shape::Turned } else { shape }),
            mark: plan.mark,
            leading: leading(sheet, &plan, shown.clone()),
            columns: plan
                .columns
                .iter()
                .enumerate()
                .map(|(at, &role)| (short(table.name(at)), role))
                .collect(),
            first_row: plan.rows.start,
            rows: shown.map(|index| show(sheet, &plan, index)).collect(),
        }
    }
}

/// Tells whether there was anything to correct.
fn correct(
    sheet: &Sheet<'_>,
    plan: &mut Plan,
    Corrections { columns, singles, mark, .. }: &Corrections,
) -> bool {
    for (place, role) in singles.iter().filter(|single| sheet.text.string.get(single.0.clone()).is_some()) {
        plan.give(place.clone(), *role);
    }
    plan.columns = columns.as_ref().unwrap_or(&plan.columns).clone();
    plan.mark = mark.unwrap_or(plan.mark);
    let is_corrected = columns.is_some() || !singles.is_empty() || mark.is_some();
    if is_corrected {
        plan.notices.clear();
    }
    is_corrected
}

fn short(text: &str) -> String {
    cut_to(text, 24)
}

/// The cells of a row with their roles.
fn roles<'a>(sheet: &'a Sheet<'a>, plan: &Plan, index: usize) -> Vec<(&'a str, Role)> {
    let (row, mut words): (Row<'_>, _) = (sheet.sample(index..index + 1)[0], Vec::new());
    let is_body = plan.rows.contains(&index);
    if !plan.columns.is_empty() && (is_body || plan.header == Some(index) || !has_digit(row.text)) {
        let is_item = is_body && (index + 1 < plan.rows.end || plan.keeps_stale || !row.is_total());
        let cell = |(column, &role)| (row.cell(column), if is_item { role } else { Role::Unused });
        return plan.columns.iter().enumerate().map(cell).collect();
    }
    list::split(sheet, row, &mut words);
    let usual = |word| if is_body && is_number(word) { Role::Size } else { Role::Unused };
    words
        .into_iter()
        .map(|word| (word, plan.role_at(&sheet.text.place(word)).unwrap_or(usual(word))))
        .collect()
}

fn show(sheet: &Sheet<'_>, plan: &Plan, index: usize) -> ShownRow {
    let mut cells: Vec<_> =
        roles(sheet, plan, index).into_iter().map(|(text, role)| (short(text), role)).collect();
    if cells.len() > WORDS.max(plan.columns.len()) {
        cells.splice(WORDS.., [("…".into(), Role::Unused)]);
    }
    ShownRow { index, line: sheet.text.line(sheet.row(index).text), cells }
}

fn leading(sheet: &Sheet<'_>, plan: &Plan, rows: impl Iterator<Item = usize> + Clone) -> Vec<Leading> {
    let text = sheet.text;
    let numbers = |index| roles(sheet, plan, index).into_iter().filter(|cell| is_number(cell.0));
    let above = rows.clone().filter(|&index| index < plan.rows.start).flat_map(numbers).take(WORDS);
    let first = rows.filter(|&index| index >= plan.rows.start && plan.columns.is_empty()).flat_map(numbers);
    let unnamed = above.chain(first.take(4)).map(|(number, role)| ("", number, role));
    let named = sheet.named.iter().map(|named| {
        (named.label, named.value, plan.role_at(&text.place(named.value)).unwrap_or(Role::Unused))
    });
    let leading = |(label, number, role): (&str, &str, Role)| {
        let label = short(label.trim_matches(|c: char| !c.is_alphanumeric()));
        Leading { place: text.place(number), line: text.line(number), label, text: short(number), role }
    };
    named.chain(unnamed).map(leading).collect()
}
