//! Tests on instances that are too large for brute force. Their answer is known from how they are made.

use fastrand::Rng;

use super::{PackingCase, fits};
use crate::model::{Effort, Limits, Mix, generate};
use crate::offline::Verdict;
use crate::offline::report::report_on_guarantee;

/// Items that fill every bin exactly, three to a bin. Each is between a quarter and a half of the capacity.
fn triplets(bins: usize, capacity: i64, random: &mut Rng) -> PackingCase {
    let mut sizes = Vec::new();
    for _ in 0..bins {
        let first = random.i64(capacity * 38 / 100..capacity / 2);
        let second = random.i64(capacity / 4..=(capacity - first) / 2);
        sizes.extend([first, second, capacity - first - second]);
    }
    PackingCase { bins, capacity, sizes }
}

/// Items that are made by cutting every bin at four random points.
fn randomly_cut_bins(bins: usize, capacity: i64, random: &mut Rng) -> PackingCase {
    let mut sizes = Vec::new();
    for _ in 0..bins {
        let mut cuts = vec![0, capacity];
        cuts.extend((0..4).map(|_| random.i64(1..capacity)));
        cuts.sort_unstable();
        cuts.dedup();
        sizes.extend(cuts.windows(2).map(|ends| ends[1] - ends[0]));
    }
    PackingCase { bins, capacity, sizes }
}

#[test]
fn triplets_are_put_together_again() {
    let mut random = Rng::with_seed(5);
    for (bins, capacity) in [(20, 1000), (40, 1000), (80, 1000), (20, 1 << 50), (5000, 100)] {
        let instance = triplets(bins, capacity, &mut random).instance();
        assert_eq!(fits(&instance, 500_000_000), Some(true), "{bins} bins of {capacity}");
    }
}

#[test]
fn randomly_cut_bins_are_filled_exactly_again() {
    let mut random = Rng::with_seed(7);
    for (bins, capacity) in [(60, 1200), (2000, 12_000), (20_000, 1_000_000)] {
        let instance = randomly_cut_bins(bins, capacity, &mut random).instance();
        assert_eq!(fits(&instance, 100_000_000), Some(true), "{bins} bins of {capacity}");
    }
}

#[test]
fn generated_items_get_a_yes() {
    for mix in [Mix::Any, Mix::Small, Mix::Big] {
        for (bins, seeds, work) in [(14, 50, 300_000), (75, 50, 300_000), (25_000, 1, 30_000_000)] {
            for seed in 0..seeds {
                let instance = generate(bins, 12.into(), mix, seed, Limits::LIBRARY).unwrap();
                assert_eq!(fits(&instance, work), Some(true), "{bins} bins, {mix:?}, seed {seed}");
            }
        }
    }
}

#[test]
fn work_stops_soon_after_the_effort_runs_out() {
    let mut random = Rng::with_seed(6);
    for bins in [100, 300, 3000] {
        let instance = triplets(bins, 1 << 50, &mut random).instance();
        for work in [0, 30_000, 300_000, 10_000_000] {
            let mut effort = Effort::of_work(work);
            let report = report_on_guarantee(&instance, instance.len(), &mut effort, &mut |_| {});
            assert!(!matches!(report.verdict, Verdict::No(_)));
            let excess = effort.done().saturating_sub(work);
            assert!(excess <= 30_000 + work / 10, "{bins} bins: {excess} past {work}");
        }
    }
}
