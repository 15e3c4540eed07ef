//! Every sentence of the proof must be true of the run that it is told on.

use std::collections::HashSet;
use std::rc::Rc;

use crate::model::{Class, Instance, Ticks};
use crate::online::proof::tests::{STUCK_RUNS, sizes_in};
use crate::online::proof::{Bound, BoundReason, Budget, Stuck};
use crate::online::{BinType, Phase};
use crate::ui::run::text::proof::{numbered_bins, reason, stage_text};
use crate::ui::run::{ProofStage, Run, put_back_example, stages};
use crate::ui::words::markup::plain;
use crate::ui::words::numbers::Units;

/// The words of one stage, with the lines for its bounds.
fn words(stage: ProofStage, run: &Run, stuck: &Stuck) -> String {
    let told = stage_text(stage, run, stuck).unwrap();
    let units = Units(run.packing.grid);
    let lines = stage
        .bounds(stuck)
        .into_iter()
        .map(|part| format!("{} {}", numbered_bins(&part.bins), reason(&part, units)));
    plain(&lines.fold(format!("{} {}", told.gist, told.detail), |all, line| format!("{all} {line}")))
        .replace('\u{a0}', " ")
}

fn whole_proof(run: &Run) -> String {
    let stuck = run.stuck().unwrap();
    stages(&stuck).into_iter().map(|stage| words(stage, run, &stuck) + "\n").collect()
}

/// What the reason under a bound says about the bound's bins.
fn is_reason_true(part: &Bound, instance: &Instance, stuck: &Stuck) -> bool {
    let of = |number| instance.scale().of(number);
    let bins: Vec<Vec<Ticks>> = part.bins.iter().map(|&bin| sizes_in(bin, instance, stuck)).collect();
    let load = |sizes: &Vec<Ticks>| sizes.iter().sum::<Ticks>();
    let count_over = |sizes: &Vec<Ticks>, limit| sizes.iter().filter(|&&size| size > of(limit)).count();
    let has = |sizes: &Vec<Ticks>, class| sizes.iter().any(|&size| instance.scale().class(size) == class);
    let type_of = |bin: usize| stuck.packing.engine.types()[bin];
    let first = &bins[0];
    let last = &bins[bins.len() - 1];
    let is_final_bin = stuck.final_place.is_some_and(|place| part.bins == [stuck.list.bin(place)]);
    match part.reason {
        BoundReason::CompleteBins => part.bins.iter().all(|&bin| type_of(bin) == BinType::Complete),
        BoundReason::FinalBin => is_final_bin && load(first) > of(18),
        BoundReason::AfterFinalBin | BoundReason::HugeItemDots => {
            bins.iter().all(|sizes| has(sizes, Class::Huge))
        }
        BoundReason::AllPastTwelve => bins.iter().all(|sizes| load(sizes) > of(12)),
        BoundReason::PastNine => bins.len() == 1 && load(first) > of(9),
        BoundReason::Pair => bins.len() == 2 && load(last) > stuck.size_of(part.put_back[0].item),
        BoundReason::LoneRegular => type_of(part.bins[0]) == BinType::Regular && count_over(first, 6) > 0,
        BoundReason::FullerOfTwo => type_of(part.bins[0]) == BinType::Regular && load(first) > of(11),
        BoundReason::TwoItems => count_over(last, 6) >= 2 && part.put_back.len() == bins.len() - 1,
        BoundReason::Groups | BoundReason::Remainder => part.actual > 0,
        BoundReason::BeforeCriticalBin if part.least == 0 => {
            bins.len() == 1 && type_of(part.bins[0]) == BinType::LargeItem
        }
        BoundReason::BeforeCriticalBin => {
            bins.iter().filter(|sizes| load(sizes) + of(count_over(sizes, 6) as i32) < of(13)).count() <= 2
        }
        BoundReason::LargeItemDots => bins.len() == 1 && has(first, Class::Large),
        BoundReason::StuckItemDots => is_final_bin && stuck.size_of(stuck.item) > of(6),
        BoundReason::MediumFinalBin => is_final_bin && load(first) > of(18) && !has(first, Class::Regular),
    }
}

/// What the words of a stage say about the run, apart from the bounds.
fn is_stage_true(stage: ProofStage, words: &str, instance: &Instance, stuck: &Stuck) -> bool {
    let of = |number| instance.scale().of(number);
    let load = |place| sizes_in(stuck.list.bin(place), instance, stuck).iter().sum::<Ticks>();
    let has_huge_item = |place| stuck.packing.engine.bins()[stuck.list.bin(place)].count(Class::Huge) > 0;
    let length = stuck.list.len();
    let final_place = stuck.final_place.unwrap_or(0);
    match stage {
        ProofStage::FinalBin if words.contains("every bin of the list holds a huge item") => {
            (0..length).all(has_huge_item)
        }
        ProofStage::FinalBin if words.contains("without a huge item") => {
            !has_huge_item(final_place) && (final_place + 1..length).all(has_huge_item)
        }
        ProofStage::FinalBin => final_place + 1 == length && stuck.list.phase == Phase::SecondHuge,
        ProofStage::CriticalBin => {
            let critical = stuck.critical_place.unwrap();
            let mut later_items = (critical + 1..length).flat_map(|place| stuck.new_items(place));
            let final_bin_has_large_item = || {
                instance.scale().class(stuck.size_of(stuck.new_items(final_place)[0])) == Class::Large
                    && stuck.new_items(final_place)[0] != stuck.item
            };
            (0..length).position(|place| load(place) <= of(12)) == Some(critical)
                && later_items.all(|&item| stuck.size_of(item) > of(6))
                && (!words.contains("holds a large item") || final_bin_has_large_item())
        }
        ProofStage::PutItemBack => {
            put_back_example(stuck).is_some_and(|example| example.pile > of(18) && example.item != stuck.item)
        }
        ProofStage::BeforeCriticalBin => (0..stuck.critical_place.unwrap()).all(|place| load(place) > of(12)),
        ProofStage::Total if stuck.ending() == Budget::Size => {
            (0..final_place).all(|place| load(place) > of(12))
        }
        _ => true,
    }
}

#[test]
fn each_fact_that_a_sentence_states_is_true_of_the_run() {
    let mut reasons = HashSet::new();
    for (instance, _) in STUCK_RUNS.iter().take(3000) {
        let run = Run::new(Rc::new(instance.clone()), usize::MAX);
        let stuck = run.stuck().unwrap();
        for stage in stages(&stuck) {
            let words = words(stage, &run, &stuck);
            assert!(!words.contains(['[', '*']) && !words.contains(" ,"), "{words}");
            assert!(is_stage_true(stage, &words, instance, &stuck), "{words} of {instance:?}");
            for part in stage.bounds(&stuck) {
                assert!(is_reason_true(&part, instance, &stuck), "{part:?} of {instance:?}");
                reasons.insert(part.reason);
            }
        }
    }
    assert_eq!(reasons.len(), 16);
}

#[test]
fn a_bound_and_a_fact_stand_apart() {
    for (bins, items, expected, absent) in [
        (7, "5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5,6.01x9", "an excess of +5.54, and 4 coins in 2 bins", "47"),
        (7, "5,2,3.5,7,4.5,5.5,6,10,4.5,8,7x7", "an excess of +2, and 2 coins in 1 bin.", "47"),
        (
            5,
            "5.5,5.5,5,5.5,6.5,6.5,10,10,6.5,6.5,6.5",
            "The first bin of the list with at most 12 is bin 1",
            " late ",
        ),
        (2, "4.5,4.5,7.5,9,8", "its excess is above +2. Here it is +9.5.", "holds a huge item"),
        (11, "4.1x9,7x14", "the sizes alone are 2.9 over the budget", "Every bin before"),
        (31, "4.1x24,7x39", "the weight w adds up to +7.4", "the sizes alone"),
        (5, "12,7,4.5x3,7.5,7x5,8", "In the list, every bin before the critical bin", "Every bin before"),
        (15, "4.1x12,7x19", "the weight w adds up to +6.2", "holds a huge item"),
    ] {
        let proof = whole_proof(&Run::of_list(bins, 12, items));
        assert!(proof.contains(expected) && !proof.contains(absent), "{proof}");
    }
}
