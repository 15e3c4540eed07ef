//! Tests the algorithms from the literature on worked examples, and against plain scans of all bins.

use std::cmp::Reverse;

use fastrand::Rng;

use super::{instance, keeps_the_guarantee};
use crate::model::Instance;
use crate::online::pack_with;

#[test]
fn the_worked_examples_replay() {
    // Each row has a name, the bins, the capacity, the items, and the bin of each item, counted from 1.
    let examples: &[(_, _, i64, _, &[usize])] = &[
        ("two-bins", 2, 12, "4,4,9,3,4", &[1, 1, 2, 1, 1]),
        ("azar-regev", 4, 16, "3,3,6,6,9,9,12,4", &[1, 2, 3, 4, 1, 1, 2, 3]),
        ("evasive", 3, 16, "3,3,3,3,4,10,10,9", &[1, 1, 2, 2, 2, 2, 3, 3]),
        ("evasive", 3, 16, "2,7,5,9,12,11", &[1, 1, 2, 1, 2, 3]),
        ("evasive", 3, 16, "3.93,3.90,3.94,3.17,4.73", &[1, 2, 2, 3, 2]),
        ("kellerer-kotov", 8, 14, "3,3,3,5,5,9,6,6,7,12,10,4,13", &[1, 1, 2, 2, 3, 4, 5, 6, 7, 7, 4, 1, 6]),
    ];
    for &(name, bins, capacity, items, expected) in examples {
        let outcome = pack_with(name, &Instance::from_list(bins, capacity.into(), items).unwrap()).unwrap();
        assert_eq!(outcome.placements().map(|bin| bin + 1).collect::<Vec<_>>(), expected, "{name}: {items}");
    }
}

#[test]
fn each_differs_from_the_papers_algorithm_on_a_few_items() {
    // Each row ends with the rival's highest load, and then that of the paper's algorithm.
    for (name, bins, capacity, items, highest, papers) in [
        ("two-bins", 2, 12, "6,6,12", 12, 18),
        ("evasive", 3, 16, "8,8,16,16", 16, 24),
        ("azar-regev", 3, 16, "5,13,13", 26, 13),
        ("kellerer-kotov", 4, 14, "4,4,14,14", 22, 14),
    ] {
        let instance = Instance::from_list(bins, capacity.into(), items).unwrap();
        let highest_of = |name| pack_with(name, &instance).unwrap().loads().max().unwrap();
        assert!(keeps_the_guarantee(&instance), "{name}");
        assert_eq!((highest_of(name), highest_of("two-phase")), (highest.into(), papers.into()), "{name}");
    }
}

#[test]
fn fine_sizes_reach_the_late_mode_of_evasive() {
    let instance = Instance::from_list(3, 16.into(), "3.93,3.90,3.94,3.17,4.73").unwrap();
    assert_eq!(pack_with("evasive", &instance).unwrap().placed[4].rule.name(), "standard-late");
}

#[test]
fn a_limit_is_exact_in_any_units() {
    // 11/7 of 12 is no whole number of ticks here.
    assert_eq!(pack_with("kellerer-kotov", &instance(1, "12,7")).unwrap().failed_item(), Some(1));
    let outcome = pack_with("kellerer-kotov", &instance(1, "12,48/7,1e-20")).unwrap();
    assert_eq!((outcome.failed_item(), outcome.limit()), (Some(2), "132/7".parse().ok()));
}

#[test]
fn a_refusal_says_what_is_allowed() {
    let refusal = |name| pack_with(name, &instance(4, "1")).unwrap_err().to_string();
    assert_eq!(refusal("evasive"), "The algorithm “evasive” needs exactly 3 bins, not 4.");
    assert!(
        refusal("best").starts_with("There is no algorithm “best”. The names are two-phase, first-fit, ")
    );
}

/// The scans measure sizes and loads in quarters of the algorithm's own unit.
const fn of(units: i64) -> i64 {
    4 * units
}

/// Follows the rules of `docs/rivals.md` with no index, and returns the bin of each placed item.
fn scan_azar_regev(bins: usize, sizes: &[i64]) -> Vec<usize> {
    let mut loads = vec![0; bins];
    let mut tall = Vec::new();
    let place = |&x: &i64| {
        let first = |test: &dyn Fn(i64) -> bool| (0..bins).find(|&bin| test(loads[bin]));
        let least = |most| (0..bins).filter(|&bin| loads[bin] <= most).min_by_key(|&bin| loads[bin]);
        let bin = first(&|load| load > 0 && load + x <= of(2))
            .or(first(&|load| load > of(2) && load + x <= of(5)))
            .or(first(&|load| load == 0 && x <= of(2)))
            .or(least(of(5) - x))
            .or(tall.iter().copied().find(|&bin: &usize| loads[bin] + x <= of(13)))
            .or(least(of(5)))?;
        loads[bin] += x;
        if loads[bin] > of(5) && !tall.contains(&bin) {
            tall.push(bin);
        }
        Some(bin)
    };
    sizes.iter().map_while(place).collect()
}

/// The bins whose load is above the first number and at most the second.
fn bins_between(loads: &[i64], above: i64, most: i64) -> Vec<usize> {
    (0..loads.len()).filter(|&bin| above < loads[bin] && loads[bin] <= most).collect()
}

/// The list of the second phase of Kellerer and Kotov, or `None` while the first phase goes on.
fn scan_for_list(loads: &[i64]) -> Option<Vec<usize>> {
    let empty = bins_between(loads, -1, 0);
    let small = [bins_between(loads, 0, of(4)), bins_between(loads, of(4), of(8))].concat();
    if small.len() < 3 * empty.len() {
        return None;
    }
    let mut list = [bins_between(loads, of(11), of(14)), bins_between(loads, of(8), of(11)), small].concat();
    let end = list.len();
    for (from_end, &bin) in empty.iter().rev().enumerate() {
        list.insert(end - 3 * (from_end + 1), bin);
    }
    Some(list)
}

fn scan_first_phase(loads: &[i64], x: i64) -> Option<usize> {
    let first_between = |above, most| bins_between(loads, above, most).first().copied();
    let used_bin = if x > of(11) {
        bins_between(loads, 0, of(8)).into_iter().min_by_key(|&bin| Reverse(loads[bin]))
    } else if x > of(8) {
        first_between(of(8), of(11))
    } else {
        first_between(of(11), of(14)).or(first_between(0, of(8) - x))
    };
    used_bin.or(first_between(-1, 0))
}

/// Follows the rules of `docs/rivals.md` with no index, and returns the bin of each placed item.
fn scan_kellerer_kotov(bins: usize, sizes: &[i64]) -> Vec<usize> {
    let mut loads = vec![0; bins];
    let mut list = None;
    let place = |&x: &i64| {
        if list.is_none() {
            list = scan_for_list(&loads);
        }
        let has_room = |&bin: &usize| loads[bin] + x <= of(22);
        let bin = match &list {
            None => scan_first_phase(&loads, x),
            Some(list) if x > of(11) => list.iter().copied().rfind(has_room),
            Some(list) => list.iter().copied().find(has_room),
        }?;
        loads[bin] += x;
        Some(bin)
    };
    sizes.iter().map_while(place).collect()
}

/// Compares an algorithm with its scan. Most sizes of a run stay below one bound, so that many runs fill many bins.
fn assert_agrees_with_scan(name: &str, capacity: i64, scan: fn(usize, &[i64]) -> Vec<usize>) {
    let mut random = Rng::with_seed(12);
    for _ in 0..300 {
        let bins = random.usize(1..90);
        let usual_bound = random.i64(1..=of(capacity));
        let mut sizes = Vec::new();
        for _ in 0..5 * bins {
            let bound = if random.u8(..4) == 0 { of(capacity) } else { usual_bound };
            sizes.push(random.i64(1..=bound));
        }
        let instance =
            Instance::new(bins, of(capacity).into(), sizes.iter().map(|&size| size.into())).unwrap();
        let placements: Vec<usize> = pack_with(name, &instance).unwrap().placements().collect();
        assert_eq!(placements, scan(bins, &sizes), "{bins} bins: {sizes:?}");
    }
}

#[test]
fn azar_regev_finds_the_bins_that_a_scan_finds() {
    assert_agrees_with_scan("azar-regev", 8, scan_azar_regev);
}

#[test]
fn kellerer_kotov_finds_the_bins_that_a_scan_finds() {
    assert_agrees_with_scan("kellerer-kotov", 14, scan_kellerer_kotov);
}

/// The command prints these names, so they must not change.
#[test]
fn the_rules_keep_their_names() {
    for (name, bins, capacity, items, expected) in [
        ("first-fit", 1, 12, "1", "first"),
        ("least-loaded", 1, 12, "1", "lightest"),
        ("two-bins", 2, 12, "9,9", "first second"),
        ("azar-regev", 2, 8, "1,1,3,1,8,3", "3 1 4 2 6 5"),
        ("evasive", 3, 16, "1,4,16", "open enter-2 good-2"),
        ("kellerer-kotov", 4, 14, "12,3,9,9", "to-empty small-to-large to-empty medium-to-medium"),
        ("kellerer-kotov", 4, 14, "1,1,12", "to-empty small-to-small large-to-small"),
        ("kellerer-kotov", 1, 14, "1,12,1", "to-empty from-end from-start"),
    ] {
        let instance = Instance::from_list(bins, capacity.into(), items).unwrap();
        let outcome = pack_with(name, &instance).unwrap();
        let rules: Vec<_> = outcome.placed.iter().map(|placement| placement.rule.name()).collect();
        assert_eq!(rules.join(" "), expected, "{name}");
    }
}
