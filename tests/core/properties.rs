//! Tests properties of the packer on seeded random runs.
//!
//! A random test proves little if its runs miss a rule. So each test also asserts that its runs have used every rule,
//! both second phases, and every length of the first block.

use std::collections::BTreeSet;

use binstretch::{BinType, Packing, Phase, pack};

use crate::generators::{Case, failing, mixed, valid};
use crate::linear::Linear;
use crate::oracle::{PackerPair, assert_same_state, steps};

const CASES: u64 = 4000;

/// The rules, phases and shapes of list that some runs have met.
#[derive(Default)]
struct Coverage(BTreeSet<String>);

impl Coverage {
    fn note(&mut self, packing: &Packing) {
        let rules: BTreeSet<_> = packing.rules().map(|rule| rule.name()).collect();
        self.0.extend(rules.into_iter().chain([packing.phase().name()]).map(String::from));
        if packing.phase() == Phase::SecondRegular {
            let r = count(packing, BinType::Regular);
            let e = count(packing, BinType::Empty);
            self.0.insert(format!("λ = {}, e {}", r - 3 * e, if e > 0 { "> 0" } else { "= 0" }));
        }
    }

    fn assert_complete(&self) {
        let rules = ["1.3", "1.4", "1.5", "1.6", "1.7", "1.9", "1.10", "1.11", "2h.2", "2r.2", "2r.3"];
        let names = rules.into_iter().chain(["second-huge", "second-regular"]).map(String::from);
        let shapes = (0..=3).flat_map(|lambda| ["= 0", "> 0"].map(|e| format!("λ = {lambda}, e {e}")));
        let missed: Vec<_> = names.chain(shapes).filter(|name| !self.0.contains(name)).collect();
        assert!(missed.is_empty(), "no case reached {missed:?}");
    }
}

fn count(packing: &Packing, wanted: BinType) -> usize {
    packing.types().filter(|&found| found == wanted).count()
}

#[test]
fn the_packer_equals_the_linear_scan() {
    let mut coverage = Coverage::default();
    for case in mixed(CASES) {
        let packing = pack(&case.instance());
        let mut linear = Linear::new(case.bins, case.one);
        let expected: Vec<_> = case.sizes.iter().map_while(|&size| linear.place(size)).collect();
        let found: Vec<_> = packing.placements().zip(packing.rules().map(|rule| rule.name())).collect();
        assert_eq!(found, expected, "{case:?}");
        assert_same_state(&packing, &linear, 1);

        let old_items = expected.iter().filter(|(_, rule)| rule.starts_with("1.")).count();
        assert_eq!(packing.second_phase_from(), (linear.phase != "first").then_some(old_items), "{case:?}");
        coverage.note(&packing);
    }
    coverage.assert_complete();
}

/// Whether a bin's size and value are possible for its type.
fn suits_its_type(bin_type: BinType, s: i64, v: i32, one: i64) -> bool {
    match bin_type {
        BinType::Empty => s == 0,
        BinType::Complete => 12 * one <= s && s <= 18 * one,
        BinType::HugeItem => 9 * one < s && s < 12 * one && v == 0,
        BinType::LargeItem => 6 * one < s && s <= 9 * one && v == -1,
        BinType::MediumItem => 3 * one < s && s < 13 * one && v > -3,
        BinType::Tiny => 0 < s && s <= 3 * one && v == -3,
        BinType::Regular => 3 * one < s && s <= 6 * one && v == -3,
    }
}

/// Asserts the six parts of Lemma 2.5. The loads of the packing must be in the steps of the case.
fn assert_lemma_2_5(packing: &Packing, case: &Case) {
    let one = case.one;
    let mut regular_loads = Vec::new();
    let mut tiny_loads = Vec::new();
    for ((bin_type, load), v) in packing.types().zip(packing.loads()).zip(packing.values()) {
        let s = steps(load, 1);
        assert!(suits_its_type(bin_type, s, v, one), "(i) on {case:?}");
        match bin_type {
            BinType::Complete => assert!(v >= 0, "(ii) on {case:?}"),
            BinType::Regular => regular_loads.push(s),
            BinType::Tiny => tiny_loads.push(s),
            _ => {}
        }
    }
    if count(packing, BinType::HugeItem) > 0 {
        assert!(regular_loads.is_empty() && tiny_loads.is_empty(), "(iii) on {case:?}");
    }
    assert!(count(packing, BinType::LargeItem) <= 1, "(iv) on {case:?}");
    assert!(count(packing, BinType::MediumItem) <= 1, "(iv) on {case:?}");

    assert!(tiny_loads.len() <= 1, "(v) on {case:?}");
    for tiny in tiny_loads {
        assert!(regular_loads.iter().all(|s| tiny + s > 6 * one), "(v) on {case:?}");
    }
    assert!(regular_loads.iter().filter(|&&s| s <= 4 * one).count() <= 1, "(v) on {case:?}");

    let r = regular_loads.len();
    let e = count(packing, BinType::Empty);
    if packing.phase() == Phase::First {
        assert!(r < 3 * e, "(vi) on {case:?}");
    } else {
        assert!(3 * e <= r && r <= 3 * e + 3, "(vi) on {case:?}");
    }
}

#[test]
fn lemma_2_5_holds_after_every_item_of_the_first_phase() {
    let mut coverage = Coverage::default();
    for case in mixed(CASES / 4) {
        let mut pair = PackerPair::new(case.bins, case.one);
        for (item, &size) in case.sizes.iter().enumerate() {
            let is_in_first_phase = pair.packer.packing().phase() == Phase::First;
            let placed = pair.place(size);
            if is_in_first_phase {
                assert!(placed, "item {item} of {case:?}");
                assert_lemma_2_5(pair.packer.packing(), &case);
            }
        }
        coverage.note(pair.packer.packing());
    }
    coverage.assert_complete();
}

#[test]
fn any_failure_exceeds_a_budget() {
    let mut coverage = Coverage::default();
    let mut exceeded = BTreeSet::new();
    for case in (0..4 * CASES).map(failing) {
        let packing = pack(&case.instance());
        assert_eq!(packing.failed_item(), Some(case.sizes.len() - 1), "{case:?}");
        let over = case.excess().map(|excess| excess > 0);
        assert!(over.contains(&true), "{case:?}");
        exceeded.insert(over);
        coverage.note(&packing);
    }
    coverage.assert_complete();
    // The proof needs weight and value, because each is sometimes the only budget that is exceeded.
    for alone in [[false, true, false], [false, false, true]] {
        assert!(exceeded.contains(&alone), "no case exceeded just {alone:?} of size, weight and value");
    }
}

#[test]
fn items_that_keep_the_guarantee_are_all_placed_within_18() {
    let mut coverage = Coverage::default();
    let mut highest = 0.into();
    for case in (0..CASES).map(valid) {
        assert!(case.excess().iter().all(|&excess| excess <= 0), "{case:?}");
        let packing = pack(&case.instance());
        assert_eq!((packing.failed_item(), packing.placements().len()), (None, case.sizes.len()), "{case:?}");
        highest = packing.loads().fold(highest, Ord::max);
        coverage.note(&packing);
    }
    assert_eq!(highest, 18.into());
    coverage.assert_complete();
}
