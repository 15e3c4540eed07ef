//! Tests the theorem on every sequence of whole sizes that stays within the three budgets, for up to 4 bins.
//!
//! Every such sequence must be placed within 18, and the packer must agree with the linear scan on it. Sequences
//! that lead to the same state have the same future, so only one of them is followed further.

use std::collections::HashSet;

use crate::linear::{Linear, value, weight};
use crate::oracle::PackerPair;

/// What is left of the three budgets.
#[derive(PartialEq, Eq, Hash)]
struct BudgetsLeft {
    size: i64,
    weight: i64,
    value: i64,
}

impl BudgetsLeft {
    fn of(linear: &Linear) -> Self {
        Self {
            size: linear.bins.iter().map(|bin| 12 - bin.s).sum(),
            weight: linear.bins.iter().map(|bin| -bin.w).sum(),
            value: linear.bins.iter().map(|bin| -bin.v).sum(),
        }
    }

    fn allow(&self, size: i64) -> bool {
        size <= self.size && weight(size, 1) <= self.weight && value(size, 1) <= self.value
    }
}

/// All that the rest of a run depends on, apart from the numbers of the bins.
#[derive(PartialEq, Eq, Hash)]
struct State {
    phase: &'static str,
    budgets_left: BudgetsLeft,
    /// The type, size and value of each bin that is not complete. In the second phase only the sizes matter, in the
    /// order of the list.
    open_bins: Vec<(&'static str, i8, i8)>,
}

impl State {
    fn of(linear: &Linear) -> Self {
        let open_bins = if linear.phase == "first" {
            let not_complete = linear.bins.iter().filter(|bin| bin.kind != "complete");
            not_complete.map(|bin| (bin.kind, bin.s as i8, bin.v as i8)).collect()
        } else {
            linear.list.iter().map(|&bin| ("", linear.bins[bin].s as i8, 0)).collect()
        };
        Self { phase: linear.phase, budgets_left: BudgetsLeft::of(linear), open_bins }
    }
}

#[test]
fn every_sequence_within_the_budgets_is_placed() {
    for bins in 1..=4 {
        let mut seen = HashSet::new();
        let mut to_visit = vec![PackerPair::new(bins, 1)];
        let mut reached_18 = false;
        while let Some(pair) = to_visit.pop() {
            pair.assert_same_state();
            assert!(pair.linear.bins.iter().all(|bin| bin.s <= 18), "{:?}", pair.linear);
            reached_18 |= pair.linear.bins.iter().any(|bin| bin.s == 18);

            let budgets_left = BudgetsLeft::of(&pair.linear);
            for size in (1..=12).filter(|&size| budgets_left.allow(size)) {
                let mut next = pair.clone();
                assert!(next.place(size), "{size} fits nowhere in {:?}", pair.linear);
                if seen.insert(State::of(&next.linear)) {
                    to_visit.push(next);
                }
            }
        }
        assert_eq!(reached_18, bins > 1);
        for phase in ["second-huge", "second-regular"] {
            assert!(seen.iter().any(|state| state.phase == phase), "{bins} bins never reached {phase}");
        }
        println!("{bins} bins: {} states", seen.len());
    }
}
