//! How the numbers could be spelled. One decimal mark, and one order of `3 x 1450`, hold for the whole file.

use crate::formats::fault::Problem;
use crate::formats::file::cell::{self, Mark, TIMES, is_plain, whole};
use crate::formats::file::notice::{Aspect, Notice, Quote};
use crate::formats::file::plan::{Entry, Label, Plan};
use crate::formats::file::role::{Ground, Role};
use crate::formats::file::sheet::{Separator, Sheet};

pub fn spellings(sheet: &Sheet<'_>, plan: Plan, entries: &[Entry<'_>]) -> Vec<Plan> {
    let ends_in_total = entries.last().is_some_and(|last| last.label == Label::Total);
    let kept = Plan { keeps_stale: true, ..plan.clone() }.with(Aspect::NoTotal, &Ground::Possible);
    let plans = [plan].into_iter().chain(ends_in_total.then_some(kept));
    plans.flat_map(|plan| orders(plan, entries)).flat_map(|plan| marks(sheet, plan, entries)).collect()
}

/// The count is a whole number. If both are, it usually comes last, as in a link.
fn orders(plan: Plan, entries: &[Entry<'_>]) -> Vec<Plan> {
    let products =
        entries.iter().filter(|entry| !is_plain(entry.size)).filter_map(|entry| entry.size.split_once(TIMES));
    let is_count = |text: &str| whole(text.trim()).is_some();
    let (mut first, mut last, mut differs) = (true, true, false);
    for (left, right) in products {
        (first, last) = (first && is_count(left), last && is_count(right));
        differs |= left.trim() != right.trim();
    }
    if !(first && last && differs) {
        return vec![Plan { count_first: first && !last, ..plan }];
    }
    let rival = Plan { count_first: true, ..plan.clone() }.with(Aspect::CountFirst(true), &Ground::Possible);
    vec![plan.with(Aspect::CountFirst(false), &Ground::Usual), rival]
}

/// The first number that only one mark can explain decides. If there is none, `1,234` has two readings.
fn marks(sheet: &Sheet<'_>, plan: Plan, entries: &[Entry<'_>]) -> Vec<Plan> {
    let text = sheet.text;
    let sizes = entries.iter().filter(|entry| entry.label != Label::Total).map(|entry| entry.size);
    let capacity = plan.singles.iter().filter(|single| single.role == Role::Capacity);
    let capacity = capacity.map(|single| &text.string[single.place.clone()]);
    let cells = sizes.clone().chain(capacity).chain(entries.iter().filter_map(|entry| entry.count));
    let (mut proven, mut doubtful) = (None, None);
    for cell in
        cells.filter(|cell| cell.bytes().any(|byte| byte == b'.' || byte == b',') && !sheet.is_typed(cell))
    {
        let number = cell::parts(cell, plan.count_first).number;
        match (cell::value_with(number, Mark::Point), cell::value_with(number, Mark::Comma)) {
            (Some(point), Some(comma)) if point != comma => doubtful = doubtful.or(Some(cell)),
            (Some(_), None) => proven = Some((Mark::Point, cell)),
            (None, Some(_)) => proven = Some((Mark::Comma, cell)),
            _ => {}
        }
        if proven.is_some() {
            break;
        }
    }
    let with = |mark, witness: &str| {
        let mut plan = Plan { mark, ..plan.clone() };
        if proven.is_none() || mark == Mark::Comma || witness.contains(',') {
            plan.notices.push(Notice::Mark(mark, Quote::of(text, witness)));
        }
        plan
    };
    let has_points =
        text.sheet.is_some() || sheet.separator.is_none_or(|separator| separator == Separator::Comma);
    let witness = match (proven, doubtful) {
        (Some((mark, witness)), _) => return vec![with(mark, witness)],
        (None, Some(witness)) if witness.contains(',') || !has_points => witness,
        _ => return vec![plan],
    };
    // Whole sizes speak against decimals in `1.500 7`, and in a table also in `1.234 800`.
    let numbers = sizes.map(|size| cell::parts(size, plan.count_first).number);
    let is_padded = numbers.clone().any(|number| number.contains('.') && number.ends_with('0'));
    let is_against = |size: usize| is_padded || size >= 100 && !plan.columns.is_empty();
    let is_open = witness.contains(',')
        || sheet.separator == Some(Separator::Semicolon) && !plan.columns.is_empty()
        || numbers.filter_map(|number| number.parse().ok()).any(is_against);
    let open = Ground::Open(text.error(witness, Problem::DecimalsOrThousands));
    let grounds = if is_open { [&open, &open] } else { [&Ground::Usual, &Ground::Possible] };
    let both = [Mark::Point, Mark::Comma].into_iter().zip(grounds);
    both.map(|(mark, ground)| with(mark, witness).with(Aspect::Mark(mark), ground)).collect()
}
