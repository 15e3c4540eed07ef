//! The rivals against worked examples, and against plain scans of all bins.

use std::cmp::Reverse;

use fastrand::Rng;

use super::{instance, keeps_the_guarantee};
use crate::model::Instance;
use crate::online::pack_with;

#[test]
fn the_worked_examples_replay() {
    let examples: [(_, _, i64, _, &[usize]); 6] = [
        ("two-bins", 2, 12, "4,4,9,3,4", &[1, 1, 2, 1, 1]),
        ("azar-regev", 4, 16, "3,3,6,6,9,9,12,4", &[1, 2, 3, 4, 1, 1, 2, 3]),
        ("evasive", 3, 16, "3,3,3,3,4,10,10,9", &[1, 1, 2, 2, 2, 2, 3, 3]),
        ("evasive", 3, 16, "2,7,5,9,12,11", &[1, 1, 2, 1, 2, 3]),
        ("evasive", 3, 16, "3.93,3.90,3.94,3.17,4.73", &[1, 2, 2, 3, 2]),
        ("kellerer-kotov", 8, 14, "3,3,3,5,5,9,6,6,7,12,10,4,13", &[1, 1, 2, 2, 3, 4, 5, 6, 7, 7, 4, 1, 6]),
    ];
    for (name, bins, capacity, items, expected) in examples {
        let outcome = pack_with(name, &Instance::from_list(bins, capacity.into(), items).unwrap()).unwrap();
        assert_eq!(outcome.placements().map(|bin| bin + 1).collect::<Vec<_>>(), expected, "{name}: {items}");
    }
}

#[test]
fn each_differs_from_the_papers_algorithm_on_a_few_items() {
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
    assert_eq!(pack_with("evasive", &instance).unwrap().placed[4].rule, "standard-late");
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

/// Sizes and loads of the scans are in quarters of the algorithm's unit.
const fn of(units: i64) -> i64 {
    4 * units
}

fn scan_azar_regev(bins: usize, sizes: &[i64]) -> Vec<usize> {
    let (mut loads, mut tall) = (vec![0; bins], Vec::new());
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

fn scan_kellerer_kotov(bins: usize, sizes: &[i64]) -> Vec<usize> {
    let (mut loads, mut list) = (vec![0; bins], None::<Vec<usize>>);
    let place = |&x: &i64| {
        let within =
            |above, most| (0..bins).filter(|&bin| above < loads[bin] && loads[bin] <= most).collect();
        let [empty, small, medium, large]: [Vec<usize>; 4] =
            [within(-1, 0), within(0, of(8)), within(of(8), of(11)), within(of(11), of(14))];
        if list.is_none() && small.len() >= 3 * empty.len() {
            let (light, others): (Vec<_>, Vec<_>) = small.iter().partition(|&&bin| loads[bin] <= of(4));
            let mut order = [large.clone(), medium.clone(), light, others].concat();
            let end = order.len();
            for (from_end, &bin) in empty.iter().rev().enumerate() {
                order.insert(end - 3 * (from_end + 1), bin);
            }
            list = Some(order);
        }
        let stays_within = |limit| {
            let loads = &loads;
            move |&&bin: &&usize| loads[bin] + x <= limit
        };
        let bin = *match &list {
            Some(list) if x > of(11) => list.iter().rfind(stays_within(of(22))),
            Some(list) => list.iter().find(stays_within(of(22))),
            None if x > of(11) => small.iter().min_by_key(|&&bin| Reverse(loads[bin])).or(empty.first()),
            None if x > of(8) => medium.first().or(empty.first()),
            None => large.first().or(small.iter().find(stays_within(of(8)))).or(empty.first()),
        }?;
        loads[bin] += x;
        Some(bin)
    };
    sizes.iter().map_while(place).collect()
}

#[test]
fn the_indexes_find_the_bins_that_a_scan_finds() {
    type Scan = fn(usize, &[i64]) -> Vec<usize>;
    let scans: [(_, _, Scan); 2] =
        [("azar-regev", 8, scan_azar_regev), ("kellerer-kotov", 14, scan_kellerer_kotov)];
    let mut random = Rng::with_seed(12);
    for (name, capacity, scan) in scans {
        for _ in 0..300 {
            let (bins, usual) = (random.usize(1..90), random.i64(1..=of(capacity)));
            let mut size = |_| {
                let most = if random.u8(..4) == 0 { of(capacity) } else { usual };
                random.i64(1..=most)
            };
            let sizes: Vec<i64> = (0..5 * bins).map(&mut size).collect();
            let instance = Instance::new(bins, of(capacity).into(), sizes.iter().map(|&size| size.into()));
            let outcome = pack_with(name, &instance.unwrap()).unwrap();
            assert_eq!(
                outcome.placements().collect::<Vec<_>>(),
                scan(bins, &sizes),
                "{name}, {bins}: {sizes:?}"
            );
        }
    }
}
