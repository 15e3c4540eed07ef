//! First Fit Decreasing, which puts each item, largest first, into the first bin that has room for it.
//!
//! The code fills one bin at a time, always with the largest item that still fits. That gives the same
//! packing.

use super::problem::{Assignment, PackingProblem, UNPLACED};
use super::remaining::RemainingItems;
use crate::model::Effort;

/// Places as many as it can of the items that `assignment` leaves unplaced, and tells whether that was all of
/// them.
///
/// If `assignment` is too short, the items beyond its end count as unplaced.
pub fn place_unplaced(
    problem: &PackingProblem,
    assignment: &mut Assignment,
    effort: &mut Effort,
) -> Option<bool> {
    assignment.resize(problem.items(), UNPLACED);

    // No packing uses more bins than there are items.
    let mut rooms = vec![problem.capacity; problem.bins.min(assignment.len())];
    let mut unplaced_counts = vec![0; problem.kinds()];
    for kind in 0..problem.kinds() {
        effort.try_spend(problem.counts[kind])?;
        for &bin in &assignment[problem.first_ranks[kind]..][..problem.counts[kind]] {
            match rooms.get_mut(bin) {
                Some(room) => *room -= problem.sizes[kind],
                None => unplaced_counts[kind] += 1,
            }
        }
    }

    let mut remaining = RemainingItems::new(problem, unplaced_counts);
    for (bin, mut room) in rooms.into_iter().enumerate() {
        loop {
            effort.try_spend(10)?;
            let Some(kind) = remaining.largest_within(room) else { break };
            room -= problem.sizes[kind];
            assignment[remaining.take(kind)] = bin;
        }
    }
    Some(remaining.first_from(0).is_none())
}
