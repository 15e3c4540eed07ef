//! The figures, on all that a reader can do to them.

use super::keeps_guarantee;
use crate::model::Class;
use crate::online::{Pick, pack, pack_with};
use crate::ui::learn::block::{Block, ITEMS, Pile, bin_of, is_old};
use crate::ui::learn::flood::{Flood, RATIOS};
use crate::ui::learn::offline_bin::Filling;
use crate::ui::learn::prediction::{FIRST_PHASE, Prediction, WITH_BLOCKS, WITH_HUGE_BINS};
use crate::ui::learn::regret::{BINS, Regret};
use crate::ui::learn::squeeze::{Gesture, Resistance, Squeeze};
use crate::ui::learn::trap::{self, Catch};
use crate::ui::learn::{Measure, Stack, class_of, floor};

#[test]
fn every_play_of_the_first_game_ends_at_16_within_the_guarantee() {
    let (mut games, mut ended) = (vec![Regret::default()], 0);
    while let Some(game) = games.pop() {
        if game.next_size().is_none() {
            assert_eq!(game.fullest(), 16);
            let (instance, offline) = (game.instance(), game.offline());
            let load = |bin| instance.ticks().iter().zip(&offline).filter(move |&(_, &at)| at == bin);
            assert!(
                (0..BINS).all(|bin| load(bin).map(|(size, _)| size).sum::<i128>() <= instance.scale().of(12))
            );
            ended += 1;
            continue;
        }
        let next: Vec<Regret> =
            (0..BINS).map(|bin| game.pick(bin)).filter(|next| next.refused.is_none()).collect();
        assert!(!next.is_empty());
        games.extend(next);
    }
    assert!(ended > 100);
}

#[test]
fn the_first_game_is_done_only_after_both_plans() {
    let play = |game: Regret, bins: &[usize]| bins.iter().fold(game.again(), |game, &bin| game.pick(bin));
    let spread = play(Regret::default(), &[0, 1, 2, 0]);
    assert!(!spread.has_tried_both() && !play(spread.clone(), &[2, 1, 0, 1]).has_tried_both());
    assert!(play(spread, &[0, 0, 0, 1, 1, 2]).has_tried_both());
}

#[test]
fn the_trap_says_what_first_fit_and_the_guarantee_say() {
    for size in trap::SIZES {
        let (instance, catch) = (trap::items(size), trap::catch(size));
        let is_stuck = pack_with("first-fit", &instance).unwrap().failed_item().is_some();
        assert_eq!(is_stuck, matches!(catch, Catch::Stuck | Catch::BreaksGuarantee));
        assert_eq!(keeps_guarantee(&instance), catch != Catch::BreaksGuarantee);
    }
}

#[test]
fn only_medium_items_leave_a_low_bin_at_4_or_less() {
    assert!((1..=60).all(|size| (floor::low_bin(size).size() <= 40) == (class_of(size) == Class::Medium)));
    assert!(floor::SIZES.filter(|&size| floor::is_worst(size)).eq([31]));
}

#[test]
fn only_three_regular_bins_withstand_both_floods_and_only_by_weight() {
    for regular in RATIOS {
        assert_eq!(Flood::ALL.map(|flood| flood.surplus(regular, Measure::Size)), [2 - regular, regular - 3]);
        assert_eq!(Flood::ALL.map(|flood| flood.surplus(regular, Measure::Count)), [1, 0]);
        assert_eq!(
            Flood::ALL.map(|flood| flood.surplus(regular, Measure::Weight)),
            [3 - regular, regular - 3]
        );
        for bin in Flood::ALL.into_iter().flat_map(|flood| flood.block(regular)) {
            assert!(bin.size() <= 180 && bin.size() + bin.0[bin.0.len() - 1] > 180);
        }
    }
}

#[test]
fn a_dragged_block_stays_one_of_first_fit_and_above_its_bound() {
    let mut random = fastrand::Rng::with_seed(11);
    for (start, bound) in [(Block::ROOMY, 470), (Block::SNUG, 470), (Block::WITH_MEDIUM, 465)] {
        let mut squeeze = Squeeze::new(start);
        for _ in 0..20_000 {
            let block = squeeze.block;
            for item in ITEMS {
                assert!(block.range(item).contains(&block.size(item)));
                assert!(
                    is_old(item)
                        || (0..bin_of(item)).all(|bin| block.bin(bin).size() + block.size(item) > 180)
                );
            }
            let piles = block.piles();
            assert!(piles.iter().all(|pile| pile.size() > block.bound(pile)));
            assert_eq!(piles.iter().map(|pile| block.bound(pile)).sum::<i32>(), bound);
            assert_eq!(piles.iter().map(Pile::size).sum::<i32>(), block.total());
            squeeze = squeeze.after(match random.u8(0..20) {
                0 => Gesture::EvenOut,
                _ => Gesture::Nudge(random.usize(ITEMS), random.i32(-20..10)),
            });
        }
    }
}

#[test]
fn evening_out_makes_the_lightest_block_only_from_the_least_old_items() {
    for (start, lightest) in [(Block::ROOMY, 473), (Block::WITH_MEDIUM, 468)] {
        let shrunk = ITEMS.filter(|&item| is_old(item)).fold(start, |block, item| block.resized(item, 0).0);
        assert_eq!(shrunk.evened_out().total(), lightest);
        assert!(start.total() >= start.goal() && start.evened_out().total() >= start.goal());
    }
}

#[test]
fn dragging_back_undoes_what_grew() {
    let pushed = Squeeze::new(Block::SNUG).after(Gesture::Grab(7)).after(Gesture::Drag(-9));
    assert!(
        matches!(pushed.resistance, Some(Resistance::PushedBack(clash)) if (clash.load, clash.size) == (113, 62))
    );
    assert_eq!(pushed.after(Gesture::Drag(0)).block, Block::SNUG);
    assert_eq!(pushed.after(Gesture::Drag(-11)).resistance, Some(Resistance::TooSmall));
}

#[test]
fn an_offline_bin_reaches_its_allowance_and_no_more() {
    for (measure, ways) in [(Measure::Weight, 2), (Measure::Value, 3)] {
        let (mut fillings, mut found) = (vec![Filling::new(measure)], Vec::new());
        while let Some(filling) = fillings.pop() {
            assert!(filling.bin.total(measure) <= 10 * measure.allowance());
            found.extend(filling.ways.iter().map(|&class| class as u8));
            let fuller = filling.supply().iter().map(|&size| filling.with(size));
            fillings.extend(fuller.filter(|fuller| fuller.refused.is_none()));
        }
        found.sort_unstable();
        found.dedup();
        assert_eq!(found.len(), ways);
    }
    assert!((1..=120).all(|size| Stack(vec![size]).total(Measure::Value) * 3 < size * 10));
}

#[test]
fn a_prediction_goes_on_only_with_an_allowed_bin() {
    for drill in [FIRST_PHASE, WITH_BLOCKS, WITH_HUGE_BINS] {
        let (instance, mut prediction) = (drill.0.instance(), Prediction::new(drill));
        let packing = pack(&instance);
        assert_eq!(packing.second_phase_from(), (drill != FIRST_PHASE).then_some(drill.1));
        for bin in packing.placements().skip(drill.1) {
            let picks = (0..instance.bins()).map(|bin| prediction.pick(bin));
            let wrong = picks.clone().find(Prediction::was_wrong).unwrap();
            assert_eq!(
                (wrong.step, wrong.pick(bin).right_at_once),
                (prediction.step, prediction.right_at_once)
            );
            prediction = prediction.pick(bin);
            assert_eq!(prediction.last_pick, Some((bin, Pick::Allowed)));
        }
        assert_eq!(prediction.right_at_once, instance.len() - drill.1);
        assert!(prediction.has_passed());
    }
}
