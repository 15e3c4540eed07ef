//! The rivals on every sequence of whole sizes that keeps the guarantee. Random instances are too weak for this.

use std::collections::{BTreeSet, HashMap};
use std::hash::Hash;

use crate::model::{Scale, Ticks};
use crate::online::algorithm::{Online, Placement, by_rule};
use crate::online::azar_regev::AzarRegev;
use crate::online::evasive::Evasive;
use crate::online::kellerer_kotov::KellererKotov;
use crate::online::two_bins::TwoBins;

/// A whole size is 12 ticks, so that a twelfth of any capacity is whole too.
const WHOLE: Ticks = 12;

/// The offline packings of items with one total, each as its sorted loads.
type Packings = Vec<Vec<usize>>;

/// The loads of an offline packing, after an item has gone into each bin that has room.
fn with_item(loads: &[usize], size: usize, capacity: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..loads.len()).filter(move |&bin| loads[bin] + size <= capacity).map(move |bin| {
        let mut next = loads.to_vec();
        next[bin] += size;
        next.sort_unstable();
        next
    })
}

/// All offline packings, by their total.
fn offline_packings(bins: usize, capacity: usize) -> Vec<Packings> {
    let grow = |packings: &Packings| {
        let next: BTreeSet<_> = packings.iter().flat_map(|loads| with_item(loads, 1, capacity)).collect();
        (!next.is_empty()).then(|| next.into_iter().collect())
    };
    std::iter::successors(Some(vec![vec![0; bins]]), grow).collect()
}

/// The highest load that any sequence brings about, or `None` if some sequence gets the algorithm stuck.
///
/// Sequences that leave the algorithm in the same state are followed together. For each state it is enough to
/// know which offline packings its sequences have, as these decide what may come next.
fn highest_load<A: Online + Clone + Eq + Hash>(
    new: fn(usize, Scale) -> A,
    choose: impl Fn(&A, Ticks) -> Option<A::Choice>,
    (bins, capacity): (usize, usize),
) -> Option<usize> {
    let offline = offline_packings(bins, capacity);
    let mut states = vec![HashMap::new(); offline.len()];
    states[0].insert((new(bins, Scale { one: capacity as Ticks }), vec![0; bins]), vec![true]);
    let mut highest = 0;
    for total in 0..offline.len() {
        let reached = std::mem::take(&mut states[total]);
        for size in 1..=capacity.min(offline.len() - 1 - total) {
            let later = &offline[total + size];
            let mut moves = Vec::new();
            for (from, loads) in offline[total].iter().enumerate() {
                moves.extend(
                    with_item(loads, size, capacity).map(|to| (from, later.binary_search(&to).unwrap())),
                );
            }
            moves.dedup();
            for ((algorithm, loads), possible) in &reached {
                let mut open = moves.iter().filter(|&&(from, _)| possible[from]).peekable();
                if open.peek().is_none() {
                    continue;
                }
                let (mut algorithm, mut loads) = (algorithm.clone(), loads.clone());
                let choice = choose(&algorithm, size as Ticks * WHOLE)?;
                algorithm.apply(size as Ticks * WHOLE, choice);
                let Placement { bin, .. } = choice.into();
                loads[bin] += size;
                highest = highest.max(loads[bin]);
                let next = states[total + size].entry((algorithm, loads)).or_insert(vec![false; later.len()]);
                open.for_each(|&(_, to)| next[to] = true);
            }
        }
    }
    Some(highest)
}

#[test]
fn two_bins_stays_within_4_3() {
    assert_eq!(highest_load(TwoBins::new, TwoBins::choose, (2, 96)), Some(128));
}

#[test]
fn evasive_stays_within_11_8() {
    assert_eq!(highest_load(Evasive::new, Evasive::choose, (3, 16)), Some(22));
    assert_eq!(highest_load(Evasive::new, Evasive::choose, (3, 32)), Some(44));
}

#[test]
fn azar_regev_stays_within_13_8() {
    assert_eq!(highest_load(AzarRegev::new, AzarRegev::choose, (3, 16)), Some(26));
    assert_eq!(highest_load(AzarRegev::new, AzarRegev::choose, (5, 8)), Some(13));
}

#[test]
fn kellerer_kotov_stays_within_11_7() {
    assert_eq!(highest_load(KellererKotov::new, KellererKotov::choose, (3, 14)), Some(22));
    assert_eq!(highest_load(KellererKotov::new, KellererKotov::choose, (4, 14)), Some(22));
}

#[test]
fn it_catches_two_bins_that_keeps_the_first_bin_within_the_capacity() {
    let choose = |algorithm: &TwoBins, size| {
        by_rule("first", algorithm.if_it_fits(0, size + 4 * WHOLE).or(algorithm.if_it_fits(1, size)))
    };
    assert_eq!(highest_load(TwoBins::new, choose, (2, 12)), None);
}

#[test]
fn it_catches_evasive_without_its_look_ahead() {
    assert_eq!(highest_load(Evasive::new, Evasive::choose_without_looking_ahead, (3, 16)), None);
}

#[test]
fn it_catches_azar_regev_that_tries_a_short_bin_before_the_tall_ones() {
    let choose = |algorithm: &AzarRegev, size| {
        let mut found = algorithm.rules(size);
        found.swap(4, 5);
        found.into_iter().flatten().next()
    };
    assert_eq!(highest_load(AzarRegev::new, choose, (5, 8)), None);
}

#[test]
fn it_catches_kellerer_kotov_with_a_limit_of_21() {
    let choose = |algorithm: &KellererKotov, size| match algorithm {
        KellererKotov::First(_) => algorithm.choose(size),
        KellererKotov::Second(..) => algorithm.choose(size + WHOLE),
    };
    assert_eq!(highest_load(KellererKotov::new, choose, (3, 14)), None);
}
