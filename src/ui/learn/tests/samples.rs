//! The numbers that the text and the captions quote.

use super::keeps_guarantee;
use crate::model::{Instance, Number};
use crate::online::proof::{Budget, Exit, Part};
use crate::online::{BinType, Packing, pack, pack_with};
use crate::ui::learn::bounds::ROWS;
use crate::ui::learn::runs::*;
use crate::ui::learn::{Measure, Stack};

/// The loads in the order of the list, or else by number.
fn loads(algorithm: &str, sample: Sample) -> String {
    let outcome = pack_with(algorithm, &sample.instance()).unwrap();
    let loads: Vec<String> = outcome.loads().map(|load| load.to_string()).collect();
    let order = outcome.handover.map_or((0..sample.0).collect(), |handover| handover.list);
    order.iter().map(|&bin| &loads[bin][..]).collect::<Vec<_>>().join(" ")
}

fn against_budgets(instance: &Instance) -> [String; 4] {
    Measure::ALL
        .map(|measure| spent_and_budget(instance, measure))
        .map(|(spent, budget)| format!("{spent}/{budget}"))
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
        assert_eq!(loads(name, sample), expected);
    }
}

#[test]
fn least_loaded_reaches_21_and_the_paper_18() {
    assert_eq!(loads("least-loaded", SPREAD_THIN), "21 9 9 9");
    assert_eq!(loads("two-phase", TIGHT), "18 18 12 0");
    assert!(keeps_guarantee(&TIGHT.instance()) && !keeps_guarantee(&instance(4, "6x2,12x4")));
    assert!(keeps_guarantee(&instance(100, "6x2,12x99")) && !keeps_guarantee(&instance(100, "6x2,12x100")));
}

#[test]
fn the_bins_line_up_at_nine_regular_and_two_empty() {
    let instance = LINE_UP.instance();
    assert!(keeps_guarantee(&instance));
    assert_eq!(pack(&instance).second_phase_from(), Some(BEFORE_LINE_UP + 1));
    let engine = Packing::of_first(&instance, BEFORE_LINE_UP + 1).engine;
    assert_eq!(
        [BinType::Regular, BinType::Empty, BinType::Complete].map(|kind| engine.count(kind)),
        [9, 2, 0]
    );
    assert_eq!(loads("two-phase", LINE_UP), "14 17.5 16.5 11.5 11.5 11.5 14 4.5 4.5 4.5 0 14 14 14");
}

#[test]
fn each_exit_has_a_run_that_is_stuck_on_its_last_item() {
    assert!(EXITS.is_sorted_by(|one, next| one.0 < next.0));
    for (exit, sample) in EXITS {
        let packing = pack(&sample.instance());
        assert_eq!(packing.failed_item(), Some(sample.instance().len() - 1));
        assert_eq!(packing.failure().unwrap().exit(), exit);
    }
}

#[test]
fn the_two_lists_that_are_spelt_out() {
    let spelt = |bins, items| {
        let packing = pack(&instance(bins, items));
        let (list, types) = (packing.engine.list().unwrap(), packing.engine.types());
        let letter = |bin: usize| if types[bin] == BinType::Empty { 'E' } else { 'R' };
        list.blocks().map(|block| list.bins(block).map(letter).collect()).collect::<Vec<String>>().join(" ")
    };
    assert_eq!(spelt(11, "5x9"), "RRRE RRRE RRR");
    assert_eq!(spelt(8, "5x6"), "E RRRE RRR");
}

#[test]
fn one_run_in_three_parts_has_an_empty_critical_bin() {
    let packing = pack(&EMPTY_CRITICAL_BIN.instance());
    let failure = packing.failure().unwrap();
    assert_eq!((failure.exit(), packing.failed_item()), (Exit::Main, Some(22)));
    assert_eq!(packing.types().nth(failure.critical_bin().unwrap()), Some(BinType::Empty));
    assert_eq!([Part::C, Part::D, Part::F].map(|part| failure.places(part).unwrap()), [0..3, 3..7, 7..10]);
    assert!(loads("two-phase", EMPTY_CRITICAL_BIN).starts_with("12.8 12.5 11.2 "));
}

#[test]
fn the_other_runs_in_three_parts_have_a_regular_critical_bin() {
    for instance in (0..=MOST_HUGE).map(meeting).chain([SEVENS, LIGHT_FRONT].map(Sample::instance)) {
        let packing = pack(&instance);
        let failure = packing.failure().unwrap();
        assert_eq!((failure.exit(), packing.failed_item()), (Exit::Main, Some(instance.len() - 1)));
        assert_eq!(packing.types().nth(failure.critical_bin().unwrap()), Some(BinType::Regular));
    }
    for huge in 0..=MOST_HUGE {
        let packing = pack(&meeting(huge));
        let failure = packing.failure().unwrap();
        let (end, _) = failure.part(Part::F).unwrap();
        assert_eq!(end.iter().position(|&bin| Some(bin) == failure.final_bin()), Some([2, 1, 0, 3][huge]));
        assert_eq!(
            (failure.places(Part::F), packing.failed_item()),
            (Some([8, 8, 8, 4][huge]..11), Some(22))
        );
        let coins = Measure::Count.spared(&end_of(&meeting(huge)), meeting(huge).scale());
        assert_eq!(coins, Number::from([1, 1, 1, 2][huge]));
    }
    assert!(loads("two-phase", LIGHT_FRONT).starts_with("12.8 12.5 9.8"));
    assert_eq!(pack(&LIGHT_FRONT.instance()).failure().unwrap().part(Part::C).unwrap().0, [0, 2, 1]);
}

#[test]
fn only_weight_sees_one_stuck_run_and_only_value_another() {
    let within_size = instance(20, "4.01x16,7x25");
    assert_eq!(against_budgets(&within_size)[0], "239.16/240");
    assert!(pack(&within_size).failure().unwrap().excess(Budget::Weight) > Number::from(0));
    let five_more_blocks = instance(31, "4.1x24,7x39");
    assert_eq!(against_budgets(&SEVENS.instance())[0], "134.9/132");
    assert_eq!(against_budgets(&five_more_blocks)[0], "371.4/372");
    assert_eq!(pack(&five_more_blocks).failed_item(), Some(five_more_blocks.len() - 1));
    assert_eq!(against_budgets(&VALUE_ALONE.instance()), ["58.4/60", "5/5", "63.4/65", "18/15"]);
    assert_eq!(pack(&VALUE_ALONE.instance()).failure().unwrap().exit(), Exit::HugePhase);
}

#[test]
fn the_weights_in_the_table_and_the_questions() {
    assert_eq!(against_budgets(&instance(4, "4x3,7x5"))[..3], ["47/48", "5/4", "52/52"]);
    assert_eq!(against_budgets(&instance(1, "3.25x4"))[..3], ["13/12", "0/1", "13/13"]);
    assert_eq!(against_budgets(&instance(4, "4x3,9x4"))[..3], ["48/48", "4/4", "52/52"]);
    assert_eq!(against_budgets(&instance(4, "4.001x3,7x5"))[2], "52.003/52");
    assert_eq!(Stack(vec![45, 70]).total(Measure::Weight), 125);
}

#[test]
fn known_bounds_improve_and_never_cross() {
    for row in ROWS {
        let all: Vec<_> = row.lower.iter().chain(row.upper.iter().rev()).collect();
        assert!(
            all.is_sorted_by(|one, next| one.load * next.capacity <= next.load * one.capacity),
            "{row:?}"
        );
    }
}
