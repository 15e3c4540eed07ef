//! Tests the algorithms from the literature on every sequence of whole sizes that keeps the guarantee. Random
//! instances are too weak for this, because they hardly ever hit an algorithm's worst case.
//!
//! There are far too many sequences to play one by one. So all sequences that leave the algorithm in the same state
//! are followed together. For each state it is enough to know which offline packings its sequences can have, because
//! those packings decide which items may come next.

use std::collections::{BTreeSet, HashMap};
use std::hash::Hash;

use crate::model::{Scale, Ticks};
use crate::online::algorithm::Online;
use crate::online::azar_regev::{AzarRegev, AzarRegevRule};
use crate::online::evasive::Evasive;
use crate::online::kellerer_kotov::KellererKotov;
use crate::online::two_bins::{TwoBins, TwoBinsRule};

/// A size of 1 is 12 ticks, so that a twelfth of any capacity is a whole number of ticks too.
const TICKS_PER_SIZE: Ticks = 12;

/// An offline packing, given by the sorted loads of its bins.
type SortedLoads = Vec<usize>;

/// Every packing that results from putting one more item into a bin that has room.
fn with_item(loads: &[usize], size: usize, capacity: usize) -> impl Iterator<Item = SortedLoads> {
    (0..loads.len()).filter(move |&bin| loads[bin] + size <= capacity).map(move |bin| {
        let mut next = loads.to_vec();
        next[bin] += size;
        next.sort_unstable();
        next
    })
}

/// All offline packings. Entry `total` of the result lists those whose loads add up to `total`, in sorted order.
fn offline_packings(bins: usize, capacity: usize) -> Vec<Vec<SortedLoads>> {
    let one_fuller = |packings: &Vec<SortedLoads>| {
        let next: BTreeSet<_> = packings.iter().flat_map(|loads| with_item(loads, 1, capacity)).collect();
        (!next.is_empty()).then(|| next.into_iter().collect())
    };
    std::iter::successors(Some(vec![vec![0; bins]]), one_fuller).collect()
}

/// The pairs `(from, to)` for which an item of this size turns the packing `before[from]` into `after[to]`.
fn offline_moves(
    before: &[SortedLoads],
    after: &[SortedLoads],
    size: usize,
    capacity: usize,
) -> Vec<(usize, usize)> {
    let mut moves = Vec::new();
    for (from, loads) in before.iter().enumerate() {
        for next in with_item(loads, size, capacity) {
            moves.push((from, after.binary_search(&next).unwrap()));
        }
    }
    moves.dedup();
    moves
}

/// The highest load that any sequence brings about, or `None` if some sequence gets the algorithm stuck.
///
/// The algorithm begins in the state `start`. The function `place` gives it a size, and returns the chosen bin.
pub fn highest_load_from<A: Clone + Eq + Hash>(
    start: A,
    mut place: impl FnMut(&mut A, usize) -> Option<usize>,
    bins: usize,
    capacity: usize,
) -> Option<usize> {
    let offline = offline_packings(bins, capacity);
    let largest_total = bins * capacity;
    // For each total size, this maps a state of the algorithm and its loads to one flag for each offline packing of
    // that total. A flag says whether some sequence that leads to the state can be packed in that way.
    let mut states = vec![HashMap::new(); largest_total + 1];
    states[0].insert((start, vec![0; bins]), vec![true]);

    let mut highest = 0;
    for total in 0..=largest_total {
        let reached = std::mem::take(&mut states[total]);
        for size in 1..=capacity.min(largest_total - total) {
            let next_packings = &offline[total + size];
            let moves = offline_moves(&offline[total], next_packings, size, capacity);
            for ((algorithm, loads), is_possible) in &reached {
                let mut possible_moves = moves.iter().filter(|&&(from, _)| is_possible[from]).peekable();
                if possible_moves.peek().is_none() {
                    // This item would break the guarantee.
                    continue;
                }
                let mut algorithm = algorithm.clone();
                let bin = place(&mut algorithm, size)?;
                let mut loads = loads.clone();
                loads[bin] += size;
                highest = highest.max(loads[bin]);

                let next_state = states[total + size].entry((algorithm, loads));
                let next_is_possible = next_state.or_insert_with(|| vec![false; next_packings.len()]);
                for &(_, to) in possible_moves {
                    next_is_possible[to] = true;
                }
            }
        }
    }
    Some(highest)
}

/// Like [`highest_load_from`]. The function `choose` is the algorithm's own, or a weakened version of it.
fn highest_load<A: Online + Clone + Eq + Hash>(
    new: fn(usize, Scale) -> A,
    choose: impl Fn(&A, Ticks) -> Option<A::Choice>,
    bins: usize,
    capacity: usize,
) -> Option<usize> {
    let place = |algorithm: &mut A, size| {
        let ticks = size as Ticks * TICKS_PER_SIZE;
        let choice = choose(algorithm, ticks)?;
        algorithm.apply(ticks, choice);
        Some(choice.into().bin)
    };
    highest_load_from(new(bins, Scale { one: capacity as Ticks }), place, bins, capacity)
}

#[test]
fn two_bins_stays_within_4_3() {
    assert_eq!(highest_load(TwoBins::new, TwoBins::choose, 2, 96), Some(128));
}

#[test]
fn evasive_stays_within_11_8() {
    assert_eq!(highest_load(Evasive::new, Evasive::choose, 3, 16), Some(22));
    assert_eq!(highest_load(Evasive::new, Evasive::choose, 3, 32), Some(44));
}

#[test]
fn azar_regev_stays_within_13_8() {
    assert_eq!(highest_load(AzarRegev::new, AzarRegev::choose, 3, 16), Some(26));
    assert_eq!(highest_load(AzarRegev::new, AzarRegev::choose, 5, 8), Some(13));
}

#[test]
fn kellerer_kotov_stays_within_11_7() {
    assert_eq!(highest_load(KellererKotov::new, KellererKotov::choose, 3, 14), Some(22));
    assert_eq!(highest_load(KellererKotov::new, KellererKotov::choose, 4, 14), Some(22));
}

#[test]
fn the_search_catches_two_bins_that_keeps_the_first_bin_within_the_capacity() {
    let choose = |algorithm: &TwoBins, size| {
        let within_capacity = algorithm.try_rule(TwoBinsRule::First, size + 4 * TICKS_PER_SIZE);
        within_capacity.or(algorithm.try_rule(TwoBinsRule::Second, size))
    };
    assert_eq!(highest_load(TwoBins::new, choose, 2, 12), None);
}

#[test]
fn the_search_catches_evasive_without_its_look_ahead() {
    assert_eq!(highest_load(Evasive::new, Evasive::choose_without_looking_ahead, 3, 16), None);
}

#[test]
fn the_search_catches_azar_regev_that_tries_a_short_bin_before_the_tall_ones() {
    use AzarRegevRule::*;
    let rules =
        [StaysWithin2, StaysWithin5, SmallToEmpty, EmptiestStaysShort, EmptiestBecomesTall, OldestTall];
    let choose = |algorithm: &AzarRegev, size| rules.iter().find_map(|&rule| algorithm.try_rule(rule, size));
    assert_eq!(highest_load(AzarRegev::new, choose, 5, 8), None);
}

#[test]
fn the_search_catches_kellerer_kotov_with_a_limit_of_21() {
    let choose = |algorithm: &KellererKotov, size| match algorithm {
        KellererKotov::FirstPhase(_) => algorithm.choose(size),
        KellererKotov::SecondPhase { .. } => algorithm.choose(size + TICKS_PER_SIZE),
    };
    assert_eq!(highest_load(KellererKotov::new, choose, 3, 14), None);
}
