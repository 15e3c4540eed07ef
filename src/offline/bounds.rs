//! Quick proofs that items do not fit. Those that are easiest for a reader to follow are tried first.
//!
//! Here `None` means that no proof was found, either because there is none or because the effort ran out.

use super::problem::PackingProblem;
use super::refutation::Refutation;
use crate::model::{Effort, Ticks};

/// [`refute_by_rounded_sizes`] tries staircases with up to this many steps.
const MAX_STEPS: Ticks = 10;

/// Tries the three proofs that add up the sizes as they are.
pub fn refute_by_sizes(problem: &PackingProblem, effort: &mut Effort) -> Option<Refutation> {
    effort.try_spend(8 * problem.kinds())?;
    refute_by_common_divisor(problem)
        .or_else(|| refute_by_pigeonhole(problem, effort))
        .or_else(|| refute_by_wasted_room(problem, effort))
}

/// Compares the total size with the capacity in whole units. If all sizes are even, a bin of 11 holds only
/// 10.
fn refute_by_common_divisor(problem: &PackingProblem) -> Option<Refutation> {
    let slack = problem.slack();
    let total_size = problem.capacity * problem.bins as Ticks - slack;
    (slack < 0).then(|| Refutation::CommonDivisor(total_size * problem.unit))
}

/// Applies the pigeonhole principle to the largest items.
///
/// If there are `k * bins + r` such items, the `r` bins with the most of them have at least `r * (k + 1)`.
/// Even the smallest choice of so many may be too large. For example, one of 2 bins must take three of the
/// items 5, 5, 5, 5, 4. That is at least 14, which is too much for a bin of 12.
fn refute_by_pigeonhole(problem: &PackingProblem, effort: &mut Effort) -> Option<Refutation> {
    let mut volume_before_kind = vec![0];
    for kind in 0..problem.kinds() {
        effort.try_spend(2)?;
        volume_before_kind.push(volume_before_kind[kind] + problem.volume(kind, problem.counts[kind]));
    }
    let volume_of_largest = |count: usize| {
        let last_kind = problem.first_ranks.partition_point(|&first_rank| first_rank <= count) - 1;
        volume_before_kind[last_kind] + problem.volume(last_kind, count - problem.first_ranks[last_kind])
    };

    // The numbers of items that give `r = 1` come first, because a proof about one bin is the easiest to
    // follow. Then come those that end with a whole kind, because more items of the same size make a stronger
    // proof.
    let for_one_bin = (problem.bins + 1..=problem.items()).step_by(problem.bins);
    let for_whole_kinds = problem.first_ranks.iter().zip(&problem.counts).map(|(first, count)| first + count);
    for among in for_one_bin.chain(for_whole_kinds).filter(|&among| among > problem.bins) {
        effort.try_spend(20)?;
        let bins = (among - 1) % problem.bins + 1;
        let taken = among.div_ceil(problem.bins) * bins;
        let least_load = volume_of_largest(among) - volume_of_largest(among - taken);
        if least_load > problem.capacity * bins as Ticks {
            return Some(Refutation::Pigeonhole {
                bins,
                taken,
                among,
                least_load: least_load * problem.unit,
            });
        }
    }
    None
}

/// The items, divided into three groups by a threshold size.
///
/// *Small* items are below the threshold, and are ignored. *Large* items leave less room than the threshold
/// in their bin, so each needs a bin that it shares with small items only. All others are *medium*.
struct ThresholdSplit {
    /// The kind whose size is the threshold.
    threshold_kind: usize,
    large_items: usize,
    /// The total score of the medium items.
    medium_score: Ticks,
}

/// Tries each size of at most half a bin as the threshold, smallest first, until `refute` finds a proof.
/// `score` gives the score of one item of a kind.
fn try_each_threshold(
    problem: &PackingProblem,
    score: &dyn Fn(usize) -> Ticks,
    refute: &dyn Fn(ThresholdSplit) -> Option<Refutation>,
    effort: &mut Effort,
) -> Option<Refutation> {
    let mut score_of_all = |kind: usize| {
        effort.try_spend(6)?;
        Some(score(kind) * problem.counts[kind] as Ticks)
    };
    let mut medium_score = 0;
    for kind in 0..problem.kinds() {
        medium_score += score_of_all(kind)?;
    }
    // As the threshold rises, kinds stop being medium at both ends of the list.
    let mut first_medium_kind = 0;
    for threshold_kind in (problem.first_kind_within(problem.capacity / 2)..problem.kinds()).rev() {
        while problem.sizes[first_medium_kind] + problem.sizes[threshold_kind] > problem.capacity {
            medium_score -= score_of_all(first_medium_kind)?;
            first_medium_kind += 1;
        }
        let large_items = problem.first_ranks[first_medium_kind];
        if let Some(refutation) = refute(ThresholdSplit { threshold_kind, large_items, medium_score }) {
            return Some(refutation);
        }
        medium_score -= score_of_all(threshold_kind)?;
    }
    None
}

/// Applies Martello and Toth's bound: the medium items must fit into the bins that hold no large item.
///
/// For example, take 90, 21, 21, 20, 20, 20 in 2 bins of 100. Nothing fits beside the 90, and the other items
/// add up to 102.
///
/// There must be no more items above half a bin than there are bins, which the pigeonhole principle has
/// checked.
fn refute_by_wasted_room(problem: &PackingProblem, effort: &mut Effort) -> Option<Refutation> {
    let refute = |split: ThresholdSplit| {
        let room_for_medium = problem.capacity * (problem.bins - split.large_items) as Ticks;
        (split.medium_score > room_for_medium).then(|| Refutation::WastedRoom {
            large_items: split.large_items,
            threshold: problem.sizes[split.threshold_kind] * problem.unit,
            medium_size: split.medium_score * problem.unit,
        })
    };
    try_each_threshold(problem, &|kind| problem.sizes[kind], &refute, effort)
}

/// Applies Fekete and Schepers' dual feasible functions.
///
/// Such a function rounds each size to a score on a staircase, in such a way that items that fit into a bin
/// never score more than a full bin does. With two steps, for example, an item between one and two thirds of
/// a bin scores half a bin, and a smaller one scores nothing. A large item of a [`ThresholdSplit`] scores a
/// full bin.
pub fn refute_by_rounded_sizes(problem: &PackingProblem, effort: &mut Effort) -> Option<Refutation> {
    (1..=MAX_STEPS).find_map(|steps| {
        // This score for a full bin makes every score a whole number.
        let full_bin = steps * (steps + 1);
        // Cut the bin into `steps + 1` equal parts. An item of exactly some parts keeps its share of the bin.
        // Any other item scores `1 / steps` of a bin for each whole part that it covers.
        let score = |kind: usize| {
            let scaled_size = problem.sizes[kind] * (steps + 1);
            let whole_parts = scaled_size / problem.capacity;
            let is_exact = whole_parts * problem.capacity == scaled_size;
            whole_parts * if is_exact { steps } else { steps + 1 }
        };
        let refute = |split: ThresholdSplit| {
            let total_score = split.medium_score + full_bin * split.large_items as Ticks;
            (total_score > full_bin * problem.bins as Ticks).then(|| {
                let bins_needed = (total_score + full_bin - 1) / full_bin;
                Refutation::Scores { bins_needed: bins_needed as usize }
            })
        };
        try_each_threshold(problem, &score, &refute, effort)
    })
}
