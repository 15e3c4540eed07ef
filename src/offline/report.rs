//! What the page shows about the guarantee: the verdict, and how close the items are to the opposite verdict.
//!
//! After a yes, that is the largest item that could come next. After a no, it is the item that broke the
//! guarantee.

use super::Verdict;
use super::bisection::{TestResult, largest_passing};
use super::budgets::BudgetCheck;
use super::prefix::Prefix;
use super::problem::common_divisor;
use crate::model::{Effort, Instance, Ticks};

/// What is known so far about the guarantee for the first items of an instance.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct GuaranteeReport {
    pub verdict: Verdict,
    /// After a no, this is the index of the item that breaks the guarantee. It is set once it is proven that
    /// the items before that one fit, and that with that one they do not.
    pub first_break: Option<usize>,
    /// After a yes, this is the largest next item that is known to keep the guarantee, or 0.
    pub largest_safe: Option<Ticks>,
    /// Whether nothing is left to find out: `largest_safe` is proven to be the largest, or `first_break` is
    /// known.
    pub is_final: bool,
}

/// Finds out as much as `effort` allows about the first `step` items.
///
/// `on_progress` is called once the verdict is a yes or a no, and again whenever more is known.
pub fn report_on_guarantee(
    instance: &Instance,
    step: usize,
    effort: &mut Effort,
    on_progress: &mut dyn FnMut(&GuaranteeReport),
) -> GuaranteeReport {
    let prefix = Prefix::new(instance, step.min(instance.len()));
    let answer = prefix.decide(prefix.len(), effort);
    let largest_room = match &answer {
        Some(Ok(packing)) => Some(packing.largest_room),
        _ => None,
    };
    let mut report = GuaranteeReport {
        verdict: prefix.verdict(answer),
        first_break: None,
        largest_safe: largest_room,
        is_final: false,
    };
    if report.verdict == Verdict::Unknown {
        return report;
    }
    on_progress(&report);

    if let Some(known_safe) = largest_room {
        report.is_final = find_largest_safe(&prefix, known_safe, effort, &mut |size| {
            report.largest_safe = Some(size);
            on_progress(&report);
        });
    } else {
        report.first_break = find_first_break(&prefix, effort);
        report.is_final = report.first_break.is_some();
    }
    if report.is_final {
        on_progress(&report);
    }
    report
}

/// Finds the item that breaks the guarantee, in a prefix that does not fit.
///
/// Items count from 0, so that item's index equals the largest number of items that still fit.
fn find_first_break(prefix: &Prefix, effort: &mut Effort) -> Option<usize> {
    // Each item can have a bin of its own for as long as there are bins.
    let surely_fitting = prefix.instance.bins();
    let most_fitting = match prefix.check_budgets(prefix.len(), effort)? {
        BudgetCheck::Exceeded { items_within, .. } => items_within,
        BudgetCheck::Within => prefix.len() - 1,
    };
    let mut test = |count: Ticks, effort: &mut Effort| match prefix.decide(count as usize, effort) {
        Some(Ok(_)) => TestResult::PassesUpTo(count),
        Some(Err(_)) => TestResult::Fails,
        None => TestResult::Unknown,
    };
    let count =
        largest_passing(surely_fitting as Ticks, most_fitting as Ticks, prefix.len(), effort, &mut test)?;
    Some(count as usize)
}

/// Looks for the largest next item that keeps the guarantee, given that one of size `known_safe` does.
///
/// It calls `on_larger` with each larger safe size that it finds, and tells whether the last safe size is
/// proven to be the largest.
fn find_largest_safe(
    prefix: &Prefix,
    known_safe: Ticks,
    effort: &mut Effort,
    on_larger: &mut dyn FnMut(Ticks),
) -> bool {
    let capacity = prefix.capacity();
    // Rounded sizes are taken at their upper bounds, so the true sizes might leave room for a slightly larger
    // item. That cannot matter if the item is a whole bin.
    let is_proven_largest = |size: Ticks| prefix.is_exact() || size == capacity;

    let mut sizes = prefix.upper_sizes.to_vec();
    let total_room = capacity * prefix.instance.bins() as Ticks - sizes.iter().sum::<Ticks>();
    let largest_possible = capacity.min(total_room);
    if known_safe == largest_possible {
        return is_proven_largest(known_safe);
    }
    if !effort.spend(4 * prefix.len()) {
        return false;
    }

    // The answer is the room in some bin, so only multiples of this unit need to be tried.
    let unit = common_divisor(capacity, &sizes);
    let trial_item = sizes.len();
    sizes.push(0);
    let mut test = |units: Ticks, effort: &mut Effort| {
        sizes[trial_item] = units * unit;
        match prefix.decide_sizes(&sizes, prefix.len(), effort) {
            Some(Ok(packing)) => {
                on_larger(packing.largest_room);
                TestResult::PassesUpTo(packing.largest_room / unit)
            }
            Some(Err(_)) => TestResult::Fails,
            None => TestResult::Unknown,
        }
    };
    let largest =
        largest_passing(known_safe / unit, largest_possible / unit, prefix.len(), effort, &mut test);
    largest.is_some_and(|units| is_proven_largest(units * unit))
}
