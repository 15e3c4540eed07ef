//! Tests `Failure`, which says where the paper's proof ends on a stuck run. It is compared with the worked examples,
//! and with the paper's definitions, which this file works out again from the placements alone.

use std::collections::HashSet;

use binstretch::{BinType, Budget, Exit, Failure, Number, Packing, Part, Phase, pack};
use serde_json::{Value, json};

use crate::generators::{Case, failing, fraction};
use crate::linear::weight;

const BUDGETS: [Budget; 3] = [Budget::Size, Budget::Weight, Budget::Value];
const PARTS: [(Part, &str); 3] = [(Part::C, "C"), (Part::D, "D"), (Part::F, "F")];

#[test]
fn every_failure_of_the_examples_matches() {
    let mut exits = HashSet::new();
    for (name, instance, expect) in crate::examples::all() {
        let packing = pack(&instance);
        let expect = &expect["failure"];
        let Some(failure) = packing.failure() else {
            assert_eq!(expect, &Value::Null, "{name}");
            continue;
        };
        exits.insert(failure.exit());
        assert_eq!(failure.exit().name(), expect["exit"], "{name}");
        assert_eq!(json!(failure.critical_bin()), expect["critical"], "{name}");
        assert_eq!(json!(failure.final_bin()), expect["final"], "{name}");
        for budget in BUDGETS {
            assert_eq!(
                Some(failure.excess(budget).to_f64()),
                expect["excess"][budget.name()].as_f64(),
                "{name}"
            );
        }
        for (part, key) in PARTS {
            let (bins, weight) = failure.part(part).unzip();
            assert_eq!(json!(bins), expect["parts"][key], "{name}");
            assert_eq!(weight.map(Number::to_f64), expect["partWeights"][key].as_f64(), "{name}");
        }
    }
    assert_eq!(exits.len(), 7);
}

#[test]
fn every_exit_is_reached_and_keeps_its_claim() {
    let exits: HashSet<Exit> = (0..30_000).map(|seed| check_failure(&failing(seed))).collect();
    assert_eq!(exits.len(), 7, "{exits:?}");
}

/// Checks all that the library says about one stuck run, and returns the exit.
fn check_failure(case: &Case) -> Exit {
    let packing = pack(&case.instance());
    let failure = packing.failure().unwrap();
    let [size, weight, value] = case.excess();
    assert_eq!(failure.excess(Budget::Size), fraction(size, case.one), "{case:?}");
    assert_eq!(failure.excess(Budget::Weight), fraction(weight, case.one), "{case:?}");
    assert_eq!(failure.excess(Budget::Value), value.into(), "{case:?}");

    let run = StuckRun::new(case, &packing);
    let exit = run.exit();
    assert_eq!(failure.exit(), exit, "{case:?}");
    let promised_budget_is_exceeded = match exit {
        Exit::SmallItem | Exit::NoCriticalBin | Exit::Lemma2_11 => size > 0,
        Exit::HugePhase | Exit::Lemma2_8 => size > 0 || value > 0,
        Exit::SpecialInD => weight > 0 || size > 0,
        Exit::Main => weight > 0,
    };
    assert!(promised_budget_is_exceeded, "{exit:?} on {case:?}");

    if matches!(exit, Exit::SpecialInD | Exit::Main) {
        let parts = run.checked_parts(&failure);
        run.check_lemmas(&parts, exit);
    } else {
        assert!(failure.part(Part::D).is_none(), "{case:?}");
    }
    exit
}

/// A stuck run in the paper's terms. A place is a position in the list.
struct StuckRun<'a> {
    case: &'a Case,
    packing: &'a Packing,
    list: Vec<usize>,
    blocks: Vec<Vec<usize>>,
    /// The sizes of the placed items in each bin.
    contents: Vec<Vec<i64>>,
    failed_size: i64,
}

impl<'a> StuckRun<'a> {
    fn new(case: &'a Case, packing: &'a Packing) -> Self {
        let mut contents = vec![Vec::new(); case.bins];
        for (bin, &size) in packing.placements().zip(&case.sizes) {
            contents[bin].push(size);
        }
        let failed_size = *case.sizes.last().unwrap();
        Self { case, packing, list: packing.list(), blocks: packing.blocks(), contents, failed_size }
    }

    fn has_huge_item(&self, bin: usize) -> bool {
        self.contents[bin].iter().any(|&size| size > 9 * self.case.one)
    }

    fn critical_place(&self) -> Option<usize> {
        self.list.iter().position(|&bin| self.contents[bin].iter().sum::<i64>() <= 12 * self.case.one)
    }

    fn final_place(&self) -> usize {
        self.list.iter().rposition(|&bin| !self.has_huge_item(bin)).unwrap()
    }

    fn block_at(&self, place: usize) -> Option<usize> {
        self.blocks.iter().position(|block| block.contains(&self.list[place]))
    }

    /// The sum of `w` over some bins, with the failed item counted into the final bin.
    fn weight_of(&self, bins: &[usize]) -> i64 {
        let one = self.case.one;
        let placed: i64 =
            bins.iter().flat_map(|&bin| &self.contents[bin]).map(|&size| weight(size, one)).sum();
        let has_final_bin = bins.contains(&self.list[self.final_place()]);
        let failed = if has_final_bin { weight(self.failed_size, one) } else { 0 };
        placed + failed - 13 * one * bins.len() as i64
    }

    /// The first case of the paper's proof whose condition holds.
    fn exit(&self) -> Exit {
        if self.failed_size <= 6 * self.case.one {
            return Exit::SmallItem;
        }
        if self.packing.phase() == Phase::SecondHuge {
            return Exit::HugePhase;
        }
        if self.blocks.iter().flatten().all(|&bin| self.has_huge_item(bin)) {
            return Exit::Lemma2_8;
        }
        let Some(critical) = self.critical_place() else { return Exit::NoCriticalBin };
        let final_place = self.final_place();
        if critical + 3 > final_place || self.block_at(critical) == self.block_at(final_place) {
            return Exit::Lemma2_11;
        }
        if self.block_at(critical + 1).is_none() { Exit::SpecialInD } else { Exit::Main }
    }

    /// The bins of the library's parts 𝒞, 𝒟 and ℱ, after a check of their weights and of where they begin and end.
    fn checked_parts(&self, failure: &Failure) -> [Vec<usize>; 3] {
        let case = self.case;
        let parts = PARTS.map(|(part, _)| {
            let (bins, weight) = failure.part(part).unwrap();
            assert_eq!(weight, fraction(self.weight_of(&bins), case.one), "{case:?}");
            bins
        });
        let [part_c, _, part_f] = &parts;
        let final_block = &self.blocks[self.block_at(self.final_place()).unwrap()];
        assert_eq!(parts.concat(), self.list, "{case:?}");
        assert_eq!(part_c.len(), self.critical_place().unwrap() + 1, "{case:?}");
        assert_eq!(part_f[0], final_block[0], "{case:?}");
        parts
    }

    /// Checks the paper's lemmas about the weights of the three parts.
    fn check_lemmas(&self, [part_c, part_d, part_f]: &[Vec<usize>; 3], exit: Exit) {
        let case = self.case;
        let before_final_bin = &self.list[..self.final_place()];
        assert!(!before_final_bin.iter().any(|&bin| self.has_huge_item(bin)), "Lemma 2.8 on {case:?}");

        let bound_for_f = if self.block_at(self.final_place()) == Some(0) { 4 } else { 5 };
        assert!(self.weight_of(part_f) > bound_for_f * case.one, "Lemma 2.13 on {case:?}");

        let critical_bin = self.list[self.critical_place().unwrap()];
        let critical_type = self.packing.types().nth(critical_bin).unwrap();
        let bound_for_c = match critical_type {
            BinType::Regular => -6,
            BinType::Empty => -5,
            _ => -4,
        };
        assert!(self.weight_of(part_c) >= bound_for_c * case.one, "Lemma 2.14 on {case:?}");

        for block in &self.blocks {
            if block.iter().all(|bin| part_d.contains(bin)) {
                assert!(self.weight_of(block) >= 0, "Lemma 2.15(i) on {case:?}");
            }
        }
        if exit == Exit::Main {
            let bound_for_d = if critical_type == BinType::Regular { 1 } else { 0 };
            assert!(self.weight_of(part_d) >= bound_for_d * case.one, "Lemma 2.15(ii) on {case:?}");
        }
    }
}
