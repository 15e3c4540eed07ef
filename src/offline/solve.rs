//! Solves a bin packing problem by trying the methods of this folder in order, the quickest first.

use super::bin_completion::BinCompletion;
use super::lp_rounding::LpRounding;
use super::problem::{Assignment, PackingProblem, Solution, UNPLACED};
use super::tabu::TabuSearch;
use super::{bounds, first_fit, pair_fit};
use crate::model::Effort;

/// The linear programme is skipped for more kinds than this, because its memory grows with their square.
const MAX_KINDS_FOR_LP: usize = 1000;
/// The work that the tabu search gets in its first turn. The other searches get half as much and twice as
/// much.
const FIRST_QUOTA: u64 = 8000;
/// The quota stops growing here, only so that it cannot overflow.
const MAX_QUOTA: u64 = 1 << 40;

/// Finds a packing, or a proof that there is none.
///
/// `None` means that the effort ran out, or that the problem is too large for every search.
pub fn solve(problem: &PackingProblem, effort: &mut Effort) -> Option<Solution> {
    let mut assignment = Assignment::new();
    if first_fit::place_unplaced(problem, &mut assignment, effort)? {
        return Some(Ok(assignment));
    }

    if let Some(refutation) = bounds::refute_by_sizes(problem, effort) {
        return Some(Err(refutation));
    }
    effort.check_remaining()?;
    if let Some(refutation) = bounds::refute_by_rounded_sizes(problem, effort) {
        return Some(Err(refutation));
    }

    let large_items = problem.without_small_items(effort)?;
    let mut solution = search(&large_items, effort)?;
    if let Ok(assignment) = &mut solution {
        // The small items were chosen so that First Fit always finds room for them.
        first_fit::place_unplaced(problem, assignment, effort)?;
    }
    Some(solution)
}

/// Tries one more greedy packing, and then three searches.
///
/// No search is best for all problems, so they take turns, and each round of turns is half as long again as
/// the last. A search that is `None` here is skipped.
fn search(problem: &PackingProblem, effort: &mut Effort) -> Option<Solution> {
    let greedy = pair_fit::pack(problem, effort)?;
    if !greedy.contains(&UNPLACED) {
        return Some(Ok(greedy));
    }

    let mut completion = BinCompletion::new(problem);
    let mut tabu = TabuSearch::new(problem, &greedy, effort);
    let mut lp_rounding = None;
    let may_use_lp = problem.kinds() <= MAX_KINDS_FOR_LP;
    let mut quota = FIRST_QUOTA;
    while completion.is_some() || tabu.is_some() || may_use_lp {
        effort.check_remaining()?;
        // Setting up the linear programme is costly, so that waits until a turn costs as much.
        if may_use_lp && lp_rounding.is_none() && quota >= problem.kinds().pow(2) as u64 {
            lp_rounding = Some(LpRounding::new(problem));
        }

        if let Some(search) = &mut completion
            && let Some(solution) = effort.with_quota(quota / 2, |effort| search.run(effort))
        {
            return Some(solution);
        }
        if let Some(search) = &mut tabu
            && let Some(assignment) = effort.with_quota(quota, |effort| search.run(effort))
        {
            return Some(Ok(assignment));
        }
        if let Some(search) = &mut lp_rounding
            && let Some(solution) = effort.with_quota(2 * quota, |effort| search.run(effort))
        {
            return Some(solution);
        }
        quota = MAX_QUOTA.min(quota + quota / 2);
    }
    None
}
