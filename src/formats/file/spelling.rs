//! Settles how the numbers are spelled. One decimal mark, and one order of `3 x 1450`, hold for a whole file.

use super::cell::{self, DecimalMark, TIMES, is_plain, value_with, whole_number};
use super::found::{Found, PointHint};
use super::reading::{PairOrder, Reading};
use super::refusal::{Problem, Refusal};
use super::words::SettingKind;
use crate::formats::sheet::CellKind;

/// Tells whether the count comes first in `3 x 4.5`. It must be a whole number. If both sides are whole, `4x3` is
/// read as in a link, and `4 x 3` raises a question.
pub fn has_counts_first(found: &Found<'_>, reading: &Reading) -> Result<bool, Refusal> {
    if let Some(order) = reading.pairs {
        return Ok(order == PairOrder::CountSize);
    }
    let (mut left_may_count, mut right_may_count) = (true, true);
    let mut doubtful = None;
    for entry in found.entries.iter().filter(|entry| !is_plain(entry.size)) {
        let Some((left, right)) = entry.size.split_once(TIMES) else { continue };
        left_may_count &= whole_number(left.trim()).is_some();
        right_may_count &= whole_number(right.trim()).is_some();
        if entry.size.contains([' ', '\u{a0}']) && left.trim() != right.trim() {
            doubtful.get_or_insert(entry);
        }
    }
    match doubtful {
        Some(entry) if left_may_count && right_may_count => {
            let answer = |order| Reading { pairs: Some(order), ..reading.clone() };
            let question = found.place.error(entry.line, entry.size, Problem::WhichCounts);
            Err(Refusal::ask(question, [PairOrder::CountSize, PairOrder::SizeCount].map(answer)))
        }
        _ => Ok(left_may_count && !right_may_count),
    }
}

/// The first number that only one mark explains decides. If there is none, `1,200` raises a question.
pub fn decimal_mark(found: &Found<'_>, reading: &Reading, count_first: bool) -> Result<DecimalMark, Refusal> {
    if let Some(mark) = reading.decimal {
        return Ok(mark);
    }
    let first_line = found.entries.first().map_or(1, |entry| entry.line);
    let sizes = found.entries.iter().map(|entry| (entry.line, entry.size, entry.size_kind));
    let counts = found.entries.iter().map(|entry| (entry.line, entry.count, entry.count_kind));
    let capacities = found.settings.iter().filter(|setting| setting.kind == SettingKind::Capacity);
    let capacities = capacities.map(|setting| (first_line, setting.value.as_str(), setting.value_kind));
    let mut doubtful = None;
    for (line, text, kind) in sizes.chain(capacities).chain(counts) {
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
    match doubtful {
        Some((line, text)) if text.contains(',') || points_may_be_thousands(found, count_first) => {
            let answer = |mark| Reading { decimal: Some(mark), ..reading.clone() };
            let question = found.place.error(line, text, Problem::DecimalsOrThousands);
            Err(Refusal::ask(question, [DecimalMark::Point, DecimalMark::Comma].map(answer)))
        }
        _ => Ok(DecimalMark::Point),
    }
}

fn points_may_be_thousands(found: &Found<'_>, count_first: bool) -> bool {
    if found.point_hint != PointHint::None {
        return found.point_hint == PointHint::MayBeThousands;
    }
    // Whoever writes `7` would write `1.5` and not `1.500`. And `1.234` is unlikely beside `800`.
    let numbers = || found.entries.iter().map(|entry| cell::parts(entry.size, count_first).number);
    let has_trailing_zero = numbers().any(|number| number.contains('.') && number.ends_with('0'));
    numbers().filter_map(|number| number.parse::<usize>().ok()).any(|size| has_trailing_zero || size >= 100)
}
