//! Each number that the article states about a run is computed here, and then looked for in the text.

use super::article::{html_of, text_of, texts};
use super::{keeps_guarantee, loads, pointer};
use crate::online::BinType::{self, Complete, Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::proof::Budget;
use crate::online::{Packing, pack, pack_with};
use crate::ui::learn::figures::known_bounds::{in_full, rows};
use crate::ui::learn::figures::runs::*;
use crate::ui::learn::figures::tenths::excess;
use crate::ui::learn::figures::{recipe, seven_types};
use crate::ui::learn::section::Section;

/// The section of this name must contain these words.
#[track_caller]
fn assert_says(lesson: &str, words: &str) {
    let text = text_of(Section::named(lesson).unwrap().text());
    assert!(text.contains(&words.replace('-', "−")), "“{words}” is not in: {text}");
}

/// The caption's pointer with these words must point at these bins.
#[track_caller]
fn assert_points(words: &str, bins: &[usize]) {
    let pointer = pointer(words, bins);
    assert!(texts().any(|section| html_of(section).contains(&pointer)), "{pointer}");
}

/// The loads in the order of the list, or else by number.
fn listed_loads(algorithm: &str, sample: Sample) -> String {
    let outcome = pack_with(algorithm, &sample.instance()).unwrap();
    let loads: Vec<String> = outcome.loads().map(|load| load.to_string()).collect();
    let order = outcome.handover.map_or((0..sample.0).collect(), |handover| handover.list);
    order.iter().map(|&bin| &loads[bin][..]).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_sum_in_the_text_is_right() {
    let mut sums = 0;
    for section in texts() {
        let text = text_of(section);
        let is_in_sum = |sign: char| sign.is_ascii_digit() || " .+×=".contains(sign);
        for phrase in text.split(|sign| !is_in_sum(sign)).flat_map(|phrase| phrase.split(". ")) {
            let product = |term: &str| {
                term.split('×').map(|factor| factor.trim().parse::<f64>()).product::<Result<f64, _>>()
            };
            let side = |side: &str| side.split('+').map(product).sum::<Result<f64, _>>().unwrap();
            let sum = phrase.trim_matches([' ', '.']).split_once('=');
            if let Some((left, right)) = sum.filter(|(left, _)| !left.is_empty()) {
                assert_eq!(side(left), side(right), "{phrase}");
                sums += 1;
            }
        }
    }
    assert!(sums >= 7, "{sums}");
}

#[test]
fn each_what_if_is_stuck_on_its_last_item_as_its_caption_says() {
    for (name, sample, expected) in [
        ("what-if-never-stop", NEVER_STOP, "11.21 11.01 11.01 11.01 11.01 11.01 11.01 11.01"),
        ("what-if-ratio-1", RATIO_ONE, "9.21 9.01 13.03 9.01 13.03 9.01 13.03 9.01 13.03"),
        ("what-if-empty-last", EMPTY_LAST, "10.95 11.2 11.2 11.2 11.2 11.2 9.1 9.1"),
        ("what-if-huge-in-front", HUGE_IN_FRONT, "11.88 11.01 11.01 11.01 11.01 11.01 11.01 11.01"),
    ] {
        let instance = sample.instance();
        assert!(keeps_guarantee(&instance) && pack(&instance).failed_item().is_none());
        assert_eq!(pack_with(name, &instance).unwrap().failed_item(), Some(instance.len() - 1));
        assert_eq!(listed_loads(name, sample), expected);
    }
    assert_says("more-what-ifs", "just over 11");
    assert_says("more-what-ifs", "4 empty bins end at 9.01");
    assert_says("more-what-ifs", "the huge items get the empty");
    assert_says("what-if", "ends at 11.01");
}

#[test]
fn the_packings_by_hand_are_what_their_captions_say() {
    let loads_of = |packing: FixedPacking| {
        assert_eq!(packing.1.len(), packing.0.instance().len());
        loads(&packed(packing, 18))
    };
    assert_eq!(loads_of(ONE_BIN_FOR_EACH_CLASS), [50, 140, 150, 150]);
    assert!([BINS_OF_12, (TIGHT.0, &TIGHT_OFFLINE)].into_iter().flat_map(loads_of).all(|load| load <= 120));
    assert_eq!(loads_of(TIGHT), [180, 60, 120, 120]);
    assert!(keeps_guarantee(&instance(100, "6x2,12x99")));
}

#[test]
fn the_line_up_has_a_complete_bin_and_every_special_bin() {
    let instance = LINE_UP.instance();
    assert!(keeps_guarantee(&instance));
    assert_eq!(pack(&instance).second_phase_from(), Some(FIRST_PHASE_ITEMS));
    let engine = Packing::of_first(&instance, FIRST_PHASE_ITEMS).engine;
    assert_eq!([LargeItem, MediumItem, Tiny, Regular, Empty].map(|kind| engine.count(kind)), [1, 1, 1, 5, 1]);
    assert_points("The complete bin", &engine.of_type(Complete));

    let list = engine.list().unwrap();
    let letter = |bin: usize| if engine.types()[bin] == Empty { 'E' } else { 'R' };
    let blocks: Vec<String> = list.blocks().map(|block| list.bins(block).map(letter).collect()).collect();
    assert_eq!(blocks, ["RRE", "RRR"]);
}

#[test]
fn the_picture_of_the_types_has_each_type_once() {
    let types = &seven_types().types;
    assert!(types.len() == 7 && BinType::ALL.iter().all(|kind| types.contains(kind)));
    for (words, kind) in [("tiny", Tiny), ("medium-item", MediumItem), ("large-item bin", LargeItem)] {
        assert_points(words, &[types.iter().position(|&other| other == kind).unwrap()]);
    }
}

#[test]
fn the_recipe_gives_the_list_of_the_algorithm() {
    let engine = pack(&instance(10, "5x8")).engine;
    let list = engine.list().unwrap();
    let letters = list.bins(0..list.len()).map(|bin| if engine.types()[bin] == Empty { 'E' } else { 'R' });
    assert_eq!(letters.collect::<String>(), recipe::LIST);
    assert!(list.blocks().eq(recipe::BLOCKS.map(|(_, bins)| bins.start as usize..bins.end as usize)));
}

#[test]
fn four_small_medium_items_are_short_in_weight() {
    assert_eq!(excess(&[31; 4], Budget::Weight), -6);
    assert_says("what-if", "four items of 3.1 would have w = -0.6");
}

#[test]
fn the_known_bounds_lie_on_the_chart_and_only_two_bins_are_settled() {
    for row in rows() {
        let (lower, upper) = (row.lower, row.upper);
        assert!(3 * lower.load >= 4 * lower.capacity && 2 * upper.load <= 3 * upper.capacity);
        let gap = i64::from(upper.load * lower.capacity) - i64::from(lower.load * upper.capacity);
        assert!(gap >= 0 && (gap == 0) == (row.bins == Some(2)));
    }
    assert!(in_full(rows()[0].lower).starts_with("4/3 ≈ 1.333 ("));
}
