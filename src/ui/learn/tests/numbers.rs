//! Each number that the article states about a run is computed here, and then looked for in the text.

use super::article::{text_of, texts};
use super::keeps_guarantee;
use crate::model::Number;
use crate::online::BinType::{Complete, Empty, LargeItem, MediumItem, Regular, Tiny};
use crate::online::proof::claims::{claim8_groups, claim9_remainder};
use crate::online::proof::{Budget, Exit, Stuck};
use crate::online::{Packing, pack, pack_with};
use crate::ui::learn::figures::runs::*;
use crate::ui::learn::section::Section;
use crate::ui::run::put_back_example;

/// The section of this name must contain these words.
#[track_caller]
fn assert_says(lesson: &str, words: &str) {
    let text = text_of(Section::named(lesson).unwrap().text());
    assert!(text.contains(&words.replace('-', "−")), "“{words}” is not in: {text}");
}

/// The caption's pointer with these words must point at these bins.
#[track_caller]
fn assert_points(words: &str, bins: &[usize]) {
    let numbers: Vec<String> = bins.iter().map(|bin| (bin + 1).to_string()).collect();
    let pointer = format!("data-bins=\\\"{}\\\">{words}<", numbers.join(","));
    assert!(texts().any(|section| format!("{section:?}").contains(&pointer)), "{pointer}");
}

/// Looks at a run that must be stuck on its last item.
fn with_stuck(sample: Sample, look: impl FnOnce(&Stuck)) {
    let instance = sample.instance();
    let packing = pack(&instance);
    assert_eq!(packing.failed_item(), Some(instance.len() - 1), "{sample:?}");
    look(&Stuck::of(&packing, &instance).unwrap());
}

/// By how much a stuck run is over a budget.
fn sum(stuck: &Stuck, budget: Budget) -> Number {
    stuck.packing.failure().unwrap().excess(budget)
}

/// The loads in the order of the list, or else by number.
fn loads(algorithm: &str, sample: Sample) -> String {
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
            if let Some((left, right)) = phrase.trim_matches([' ', '.']).split_once('=') {
                assert_eq!(side(left), side(right), "{phrase}");
                sums += 1;
            }
        }
    }
    assert!(sums >= 7, "{sums}");
}

#[test]
fn each_what_if_is_stuck_on_its_last_item_as_its_caption_says() {
    for (name, sample, expected, words) in [
        ("what-if-never-stop", NEVER_STOP, "11.21 11.01 11.01 11.01 11.01 11.01 11.01 11.01", "just over 11"),
        (
            "what-if-ratio-1",
            RATIO_ONE,
            "9.21 9.01 13.03 9.01 13.03 9.01 13.03 9.01 13.03",
            "4 empty bins end at 9.01",
        ),
        (
            "what-if-empty-last",
            EMPTY_LAST,
            "10.95 11.2 11.2 11.2 11.2 11.2 9.1 9.1",
            "the huge items get the empty",
        ),
        (
            "what-if-huge-in-front",
            HUGE_IN_FRONT,
            "11.88 11.01 11.01 11.01 11.01 11.01 11.01 11.01",
            "ends at 11.01",
        ),
    ] {
        let instance = sample.instance();
        assert!(keeps_guarantee(&instance) && pack(&instance).failed_item().is_none());
        assert_eq!(pack_with(name, &instance).unwrap().failed_item(), Some(instance.len() - 1));
        assert_eq!(loads(name, sample), expected);
        assert_says("what-if", words);
    }
}

#[test]
fn the_packings_by_hand_are_what_their_captions_say() {
    let loads_of = |(sample, bins): FixedPacking| {
        let instance = sample.instance();
        let mut loads = vec![0; sample.0];
        assert_eq!(bins.len(), instance.len());
        bins.iter().zip(instance.ticks()).for_each(|(&bin, size)| loads[bin] += size);
        loads.iter().map(|load| 2 * load / instance.scale().of(1)).collect::<Vec<_>>()
    };
    // These are twice the loads, so that they are whole.
    assert_eq!(loads_of(ONE_BIN_FOR_EACH_CLASS), [10, 28, 30, 30]);
    assert!([BINS_OF_12, TIGHT].into_iter().flat_map(loads_of).all(|load| load <= 24));
    assert_eq!(loads("two-phase", TIGHT.0), "18 18 12 0");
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
fn the_runs_of_the_main_path_have_plain_lists() {
    for &sample in [SEVENS, NO_CRITICAL_BIN, WEIGHT_ALONE, SHORT_BIN_IN_FRONT].iter().chain(WITH_HUGE_ITEMS) {
        with_stuck(sample, |stuck| {
            let mut regular = (0..stuck.list.len()).filter(|&place| stuck.type_at(place) == Regular);
            assert!(
                stuck.list.blocks_from() == 0
                    && regular.all(|place| stuck.start_of(place) == stuck.of_twelfths(4))
            );
        });
    }
}

#[test]
fn the_figures_of_the_tool_and_of_size() {
    with_stuck(SEVENS, |stuck| {
        let example = put_back_example(stuck).unwrap();
        let size = stuck.size_of(example.item) / stuck.of_twelfths(1);
        let from = example.from_bin;
        let onto = example.onto_bin;
        assert_says("tool", &format!("The {size} in bin {} did not fit bin {}.", from + 1, onto + 1));
    });
    with_stuck(NO_CRITICAL_BIN, |stuck| {
        assert_eq!(stuck.ending(), Budget::Size);
        let final_place = stuck.final_place.unwrap();
        assert_points("the final bin", &[stuck.list.bin(final_place)]);
        let empty = (final_place + 1..stuck.list.len()).find(|&place| stuck.type_at(place) == Empty).unwrap();
        assert!(stuck.bin_at(empty).s() < stuck.of_twelfths(12));
        assert_points(&format!("The empty bin {}", stuck.list.bin(empty) + 1), &[stuck.list.bin(empty)]);
        assert_points("the next three bins", &stuck.list.bins(empty + 1..empty + 4).collect::<Vec<_>>());
    });
}

#[test]
fn the_figures_of_weight() {
    with_stuck(WEIGHT_ALONE, |stuck| {
        let (critical, final_place) = stuck.ends_in(Budget::Weight).unwrap();
        assert!(sum(stuck, Budget::Size) < 0.into() && sum(stuck, Budget::Value) <= 0.into());
        assert_says("weight", &format!("its excess adds up to {}.", sum(stuck, Budget::Size)));
        assert_says("weight", &format!("adds up to +{},", sum(stuck, Budget::Weight)));
        assert_points("The critical bin", &[stuck.list.bin(critical)]);
        assert_points("the final bin", &[stuck.list.bin(final_place)]);
        assert!(critical == 0 && claim8_groups(stuck).unwrap().len() > 3);
        assert_eq!(stuck.packing.failure().unwrap().exit(), Exit::Main);
    });
    with_stuck(SHORT_BIN_IN_FRONT, |stuck| {
        let (critical, _) = stuck.ends_in(Budget::Weight).unwrap();
        let negative = (0..critical).filter(|&place| stuck.bin_at(place).w(stuck.packing.engine.scale()) < 0);
        let negative: Vec<usize> = negative.map(|place| stuck.list.bin(place)).collect();
        assert_points("the critical bin", &[stuck.list.bin(critical)]);
        assert_points(&format!("bin {}", negative[0] + 1), &negative);
    });
}

#[test]
fn the_figures_of_the_remainder_show_each_case() {
    let types = |sample| {
        let mut letters = String::new();
        with_stuck(sample, |stuck| {
            let places = claim9_remainder(stuck).unwrap().places;
            let up_to_final = places.into_iter().filter(|&place| Some(place) <= stuck.final_place);
            letters.extend(up_to_final.map(|place| format!("{:?}", stuck.type_at(place)).remove(0)));
        });
        letters
    };
    assert_eq!(
        WITH_HUGE_ITEMS.iter().copied().map(types).collect::<Vec<_>>(),
        ["RRRR", "RRR", "RR", "RRRRE"]
    );
    assert_eq!(
        WITH_SPECIAL_BINS.iter().copied().map(types).collect::<Vec<_>>(),
        ["LMT", "LMTRRR", "LMRRE", "LMTE"]
    );
}

#[test]
fn the_figure_of_value_is_within_the_other_budgets() {
    with_stuck(VALUE_ALONE, |stuck| {
        assert_eq!(stuck.ending(), Budget::Value);
        assert!(sum(stuck, Budget::Size) <= 0.into() && sum(stuck, Budget::Weight) <= 0.into());
        assert_says("value", &format!("add up to {} more than", sum(stuck, Budget::Value)));
    });
}

#[test]
fn known_bounds_improve_and_never_cross() {
    let markdown = include_str!("../../../../article/17-tight.md");
    let rows =
        markdown.lines().skip_while(|line| !line.starts_with("| 2 |")).take_while(|line| !line.is_empty());
    let fractions = |cell: &str| -> Vec<Number> {
        cell.split([' ', '[', ']'])
            .filter(|word| word.contains('/'))
            .map(|word| word.parse().unwrap())
            .collect()
    };
    let mut count = 0;
    for row in rows {
        let cells: Vec<&str> = row.split('|').collect();
        assert!(fractions(cells[2]).iter().chain(fractions(cells[3]).iter().rev()).is_sorted(), "{row}");
        count += 1;
    }
    assert_eq!(count, 11);
}
