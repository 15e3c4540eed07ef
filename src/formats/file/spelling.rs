//! Settles how the numbers are spelled. One decimal mark, and one order of `3 x 1450`, hold for a whole file.

use super::cell::{self, DecimalMark, TIMES, is_plain, value_with, whole_number};
use super::found::Found;
use super::reading::{Layout, PairOrder, Reading, Separator, ask};
use crate::formats::sheet::{Cell, CellKind};
use crate::model::Error;

/// Tells whether the count comes first in `3 x 4.5`. It must be a whole number. If both sides are whole, `4x3` is
/// read as in a link, and `4 x 3` raises a question.
pub fn has_counts_first(found: &Found<'_>, reading: &Reading) -> Result<bool, Error> {
    if let Some(order) = reading.pairs {
        return Ok(order == PairOrder::CountSize);
    }
    let (mut left_may_count, mut right_may_count) = (true, true);
    let mut doubtful = None;
    for entry in found.entries.iter().filter(|entry| !is_plain(entry.size.text)) {
        let Some((left, right)) = entry.size.text.split_once(TIMES) else { continue };
        left_may_count &= whole_number(left.trim(), DecimalMark::Point).is_some();
        right_may_count &= whole_number(right.trim(), DecimalMark::Point).is_some();
        if entry.size.text.contains([' ', '\u{a0}']) && left.trim() != right.trim() {
            doubtful.get_or_insert(entry);
        }
    }
    let Some(entry) = doubtful.filter(|_| left_may_count && right_may_count) else {
        return Ok(left_may_count && !right_may_count);
    };
    let question = found.error(entry.line, entry.size.text, "could begin with the size or with the count");
    let answer = |order| Reading { pairs: Some(order), ..reading.clone() };
    Err(ask(question, [PairOrder::CountSize, PairOrder::SizeCount].map(answer)))
}

/// The first number that only one mark explains decides. If there is none, `1,200` raises a question.
pub fn decimal_mark(found: &Found<'_>, reading: &Reading, count_first: bool) -> Result<DecimalMark, Error> {
    // Selected numbers were cut out of the text with one mark, so they leave no question.
    if reading.decimal.is_some() || reading.layout == Layout::Numbers {
        return Ok(reading.decimal.unwrap_or_default());
    }
    let sizes = found.entries.iter().map(|entry| (entry.line, entry.size));
    let counts = found.entries.iter().filter_map(|entry| Some((entry.line, entry.count?)));
    let settings =
        found.settings.iter().map(|(_, kind, text)| (1, Cell { kind: *kind, ..text.as_str().into() }));
    let mut doubtful = None;
    for (line, Cell { kind, text, .. }) in sizes.chain(settings).chain(counts) {
        if kind != CellKind::Text || !text.bytes().any(|byte| byte == b'.' || byte == b',') {
            continue;
        }
        let number = cell::parts(text, count_first).number;
        match (value_with(number, DecimalMark::Point), value_with(number, DecimalMark::Comma)) {
            (Some(_), None) => return Ok(DecimalMark::Point),
            (None, Some(_)) => return Ok(DecimalMark::Comma),
            (Some(point), Some(comma)) if point != comma => doubtful = doubtful.or(Some((line, text))),
            _ => {}
        }
    }
    let Some((line, text)) =
        doubtful.filter(|(_, text)| text.contains(',') || points_may_be_thousands(found))
    else {
        return Ok(DecimalMark::Point);
    };
    let question = found.error(line, text, "could hold a decimal mark or a thousands separator");
    let answer = |mark| Reading { decimal: Some(mark), ..reading.clone() };
    Err(ask(question, [DecimalMark::Point, DecimalMark::Comma].map(answer)))
}

fn points_may_be_thousands(found: &Found<'_>) -> bool {
    let numbers = || found.entries.iter().map(|entry| cell::parts(entry.size.text, false).number);
    let has_trailing_zero = numbers().any(|number| number.contains('.') && number.ends_with('0'));
    match found.separator {
        Some(Separator::Comma) => false,
        // Spreadsheets put semicolons between cells in the countries that write a decimal comma.
        Some(Separator::Semicolon) => true,
        // Whoever writes `7` would write `1.5` and not `1.500`. And `1.234` is unlikely beside `800`.
        _ => numbers()
            .filter_map(|number| number.parse::<usize>().ok())
            .any(|size| has_trailing_zero || size >= 100),
    }
}
