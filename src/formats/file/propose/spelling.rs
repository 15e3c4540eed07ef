//! Proposes how the numbers are spelled. One decimal mark, and one order of `3 x 1450`, hold for the whole file.

use crate::formats::fault::Problem;
use crate::formats::file::cell::{self, DecimalMark, TIMES, is_plain, value_with, whole_number};
use crate::formats::file::collect::{RowLabel, SizeCell};
use crate::formats::file::notice::{NamePart, Notice, Quote};
use crate::formats::file::plan::{Confidence, NumberRole, ReadingPlan};
use crate::formats::file::sheet::{Separator, Sheet};

/// Returns a variant of `layout` for each way to read its cells. Most files have just one.
pub fn spellings(sheet: &Sheet<'_>, layout: ReadingPlan, cells: &[SizeCell<'_>]) -> Vec<ReadingPlan> {
    let mut plans = Vec::new();
    for plan in with_and_without_total(layout, cells) {
        for plan in with_product_orders(plan, cells) {
            plans.extend(with_decimal_marks(sheet, plan, cells));
        }
    }
    plans
}

/// If the last row is labelled as a total, also offers it as an item.
fn with_and_without_total(plan: ReadingPlan, cells: &[SizeCell<'_>]) -> Vec<ReadingPlan> {
    if cells.last().is_none_or(|last| last.label != RowLabel::Total) {
        return vec![plan];
    }
    let as_item = ReadingPlan { keeps_inexact_totals: true, ..plan.clone() };
    vec![plan, as_item.decided(NamePart::LastRowAsItem, &Confidence::Possible)]
}

/// Decides which side of `3 x 4.5` is the count, which must be a whole number. If both sides are whole, the count
/// usually comes last, as in a link.
fn with_product_orders(plan: ReadingPlan, cells: &[SizeCell<'_>]) -> Vec<ReadingPlan> {
    let mut left_may_count = true;
    let mut right_may_count = true;
    let mut order_matters = false;
    for cell in cells.iter().filter(|cell| !is_plain(cell.size)) {
        if let Some((left, right)) = cell.size.split_once(TIMES) {
            left_may_count &= whole_number(left.trim()).is_some();
            right_may_count &= whole_number(right.trim()).is_some();
            order_matters |= left.trim() != right.trim();
        }
    }
    if !(left_may_count && right_may_count && order_matters) {
        return vec![ReadingPlan { count_first: left_may_count && !right_may_count, ..plan }];
    }
    let count_first = ReadingPlan { count_first: true, ..plan.clone() };
    vec![
        plan.decided(NamePart::SizeTimesCount, &Confidence::Usual),
        count_first.decided(NamePart::CountTimesSize, &Confidence::Possible),
    ]
}

/// What the numbers of a file reveal about its decimal mark.
enum MarkEvidence<'a> {
    /// Only one mark explains this cell, as with `4,5`.
    Proven(DecimalMark, &'a str),
    /// No cell proves a mark, and this cell has another value with each, as `1,234` has.
    Doubtful(&'a str),
    /// The mark makes no difference.
    Irrelevant,
}

fn with_decimal_marks(sheet: &Sheet<'_>, mut plan: ReadingPlan, cells: &[SizeCell<'_>]) -> Vec<ReadingPlan> {
    let text = sheet.text;
    // In workbooks, in JSON and between commas, `1.234` has a decimal point.
    let implies_point = text.sheet_name.is_some() || matches!(sheet.separator, None | Some(Separator::Comma));
    match mark_evidence(sheet, &plan, cells) {
        MarkEvidence::Proven(mark, cell) => {
            plan.mark = mark;
            if mark == DecimalMark::Comma || cell.contains(',') {
                plan.notices.push(Notice::Mark(mark, Quote::of(text, cell)));
            }
            vec![plan]
        }
        MarkEvidence::Doubtful(cell) if cell.contains(',') || !implies_point => {
            let variant = |mark, confidence: &Confidence| {
                let mut plan = ReadingPlan { mark, ..plan.clone() };
                plan.notices.push(Notice::Mark(mark, Quote::of(text, cell)));
                plan.decided(NamePart::Mark(mark), confidence)
            };
            if cell.contains(',') || points_may_be_thousands(sheet, &plan, cells) {
                let ambiguous = Confidence::Ambiguous(text.error(cell, Problem::DecimalsOrThousands));
                vec![variant(DecimalMark::Point, &ambiguous), variant(DecimalMark::Comma, &ambiguous)]
            } else {
                vec![
                    variant(DecimalMark::Point, &Confidence::Usual),
                    variant(DecimalMark::Comma, &Confidence::Possible),
                ]
            }
        }
        _ => vec![plan],
    }
}

/// Looks through the sizes, the capacity and the counts. The first number that only one mark explains decides.
fn mark_evidence<'a>(sheet: &Sheet<'a>, plan: &ReadingPlan, cells: &[SizeCell<'a>]) -> MarkEvidence<'a> {
    let capacities = plan.single_numbers.iter().filter(|single| single.role == NumberRole::Capacity);
    let capacities = capacities.map(|single| &sheet.text.string[single.span.clone()]);
    let counts = cells.iter().filter_map(|cell| cell.count);
    let mut first_doubtful = None;
    for cell in sizes_without_totals(cells).chain(capacities).chain(counts) {
        if !cell.bytes().any(|byte| byte == b'.' || byte == b',') || sheet.is_typed_number(cell) {
            continue;
        }
        let number = cell::parts(cell, plan.count_first).number;
        match (value_with(number, DecimalMark::Point), value_with(number, DecimalMark::Comma)) {
            (Some(_), None) => return MarkEvidence::Proven(DecimalMark::Point, cell),
            (None, Some(_)) => return MarkEvidence::Proven(DecimalMark::Comma, cell),
            (Some(point), Some(comma)) if point != comma => first_doubtful = first_doubtful.or(Some(cell)),
            _ => {}
        }
    }
    first_doubtful.map_or(MarkEvidence::Irrelevant, MarkEvidence::Doubtful)
}

/// Tells whether something suggests that the point in `1.500` separates thousands.
fn points_may_be_thousands(sheet: &Sheet<'_>, plan: &ReadingPlan, cells: &[SizeCell<'_>]) -> bool {
    let is_table = plan.columns.is_some();
    // Spreadsheets put semicolons between cells in the countries that write a decimal comma.
    if is_table && sheet.separator == Some(Separator::Semicolon) {
        return true;
    }
    // Whoever writes `7` would write `1.5` and not `1.500`. In a table, `1.234` is also unlikely beside `800`.
    let numbers = || sizes_without_totals(cells).map(|size| cell::parts(size, plan.count_first).number);
    let has_trailing_zero = numbers().any(|number| number.contains('.') && number.ends_with('0'));
    let mut whole_sizes = numbers().filter_map(|number| number.parse::<usize>().ok());
    whole_sizes.any(|size| has_trailing_zero || is_table && size >= 100)
}

fn sizes_without_totals<'a>(cells: &[SizeCell<'a>]) -> impl Iterator<Item = &'a str> {
    cells.iter().filter(|cell| cell.label != RowLabel::Total).map(|cell| cell.size)
}
