//! A greedy packing that fills each bin completely, or as nearly as the total free room demands.
//!
//! First Fit Decreasing plugs every gap with the smallest items, and so has none of them left for the last
//! bins. This method finishes a bin with one item, or with a pair of nearly equal items, so that the small
//! items last.

use super::problem::{Assignment, PackingProblem, UNPLACED};
use super::remaining::RemainingItems;
use crate::model::{Effort, Ticks};

/// How many sizes are tried for the smaller item of a pair.
const MAX_PAIR_TRIES: usize = 2000;
/// A kind that is at least this many kinds away is found by binary search, and a nearer one by a scan.
const LONG_JUMP: usize = 8;

/// Fills the bins one after another. The result may leave items unplaced.
pub fn pack(problem: &PackingProblem, effort: &mut Effort) -> Option<Assignment> {
    let mut assignment = vec![UNPLACED; problem.items()];
    let mut remaining = RemainingItems::new(problem, problem.counts.clone());
    let mut slack = problem.slack();
    for bin in 0..problem.bins.min(assignment.len()) {
        // Each bin may leave free an equal share of the room that can still be spared.
        let allowed_gap = slack.max(0) / (problem.bins - bin) as Ticks;
        let mut room = problem.capacity;
        while let Some(largest) = remaining.largest_within(room) {
            effort.try_spend(30)?;
            let is_bin_empty = room == problem.capacity;
            let largest_finishes_bin = room - problem.sizes[largest] <= allowed_gap;
            let kind = if is_bin_empty || largest_finishes_bin {
                largest
            } else if let Some(kind) = smaller_of_pair(problem, &mut remaining, room, allowed_gap, effort) {
                kind
            } else {
                // An item of at most half the room leaves space to try again for a pair.
                remaining.largest_within(room / 2).unwrap_or(largest)
            };
            room -= problem.sizes[kind];
            assignment[remaining.take(kind)] = bin;
        }
        slack -= room;
    }
    Some(assignment)
}

/// Looks for two items that fill `room` except for at most `allowed_gap`, and returns the kind of the smaller
/// one.
///
/// The most nearly equal pair is tried first. `None` means that no pair was found.
fn smaller_of_pair(
    problem: &PackingProblem,
    remaining: &mut RemainingItems,
    room: Ticks,
    allowed_gap: Ticks,
    effort: &mut Effort,
) -> Option<usize> {
    let mut smaller = remaining.largest_within(room / 2)?;
    let mut first_fitting = smaller;
    for _ in 0..MAX_PAIR_TRIES {
        effort.spend(4);
        let room_for_larger = room - problem.sizes[smaller];
        first_fitting = first_kind_within_from(problem, room_for_larger, first_fitting, effort);
        let larger = remaining.first_from(first_fitting)?;
        let fills_room = room_for_larger - problem.sizes[larger] <= allowed_gap;
        if fills_room && (larger != smaller || remaining.count(smaller) > 1) {
            return Some(smaller);
        }
        // If the larger item is the largest of all, a smaller partner can only widen the gap.
        if larger == remaining.first_from(0)? {
            break;
        }
        smaller = remaining.first_from(smaller + 1)?;
    }
    None
}

/// The largest kind that fits into `room`, given that `kind` fits.
///
/// The answer is usually only a step or two before `kind`, so this scans. It uses a binary search only for a
/// long jump.
fn first_kind_within_from(
    problem: &PackingProblem,
    room: Ticks,
    mut kind: usize,
    effort: &mut Effort,
) -> usize {
    if kind > LONG_JUMP && problem.sizes[kind - LONG_JUMP] <= room {
        effort.spend(10);
        return problem.first_kind_within(room);
    }
    while kind > 0 && problem.sizes[kind - 1] <= room {
        kind -= 1;
    }
    kind
}
