//! Tests of the interactive figures, on everything that a reader can do to them.

use super::keeps_guarantee;
use crate::online::proof::Budget;
use crate::online::{Pick, pack, pack_with};
use crate::ui::learn::figures::floods::flood::{Flood, RATIOS};
use crate::ui::learn::figures::opening_game::game::{BINS, OpeningGame};
use crate::ui::learn::figures::predict::prediction::{FIRST_PHASE, Prediction, WITH_BLOCKS};
use crate::ui::learn::figures::trap::outcome as trap;
use crate::ui::learn::figures::trap::outcome::TrapOutcome;
use crate::ui::learn::figures::tree::nodes::{NODES, children};

#[test]
fn every_play_of_the_first_game_ends_at_16_within_the_guarantee() {
    let mut games = vec![OpeningGame::default()];
    let mut ended = 0;
    while let Some(game) = games.pop() {
        if game.next_size().is_none() {
            assert_eq!(game.fullest(), 16);
            let instance = game.instance();
            let offline = game.offline();
            let load = |bin| instance.ticks().iter().zip(&offline).filter(move |&(_, &at)| at == bin);
            assert!(
                (0..BINS).all(|bin| load(bin).map(|(size, _)| size).sum::<i128>() <= instance.scale().of(12))
            );
            ended += 1;
            continue;
        }
        let next: Vec<OpeningGame> =
            (0..BINS).map(|bin| game.pick(bin)).filter(|next| next.refused.is_none()).collect();
        assert!(!next.is_empty());
        games.extend(next);
    }
    assert!(ended > 100);
}

#[test]
fn the_first_game_is_done_only_after_both_plans() {
    let play =
        |game: OpeningGame, bins: &[usize]| bins.iter().fold(game.restarted(), |game, &bin| game.pick(bin));
    let spread = play(OpeningGame::default(), &[0, 1, 2, 0]);
    assert!(!spread.has_tried_both() && !play(spread.clone(), &[2, 1, 0, 1]).has_tried_both());
    assert!(play(spread, &[0, 0, 0, 1, 1, 2]).has_tried_both());
}

#[test]
fn the_trap_says_what_first_fit_and_the_guarantee_say() {
    for size in trap::SIZES {
        let instance = trap::items(size);
        let outcome = trap::outcome(size);
        let is_stuck = pack_with("first-fit", &instance).unwrap().failed_item().is_some();
        assert_eq!(is_stuck, matches!(outcome, TrapOutcome::Stuck | TrapOutcome::BreaksGuarantee));
        assert_eq!(keeps_guarantee(&instance), outcome != TrapOutcome::BreaksGuarantee);
    }
}

#[test]
fn only_three_regular_bins_withstand_both_floods_and_only_by_weight() {
    for regular in RATIOS {
        assert_eq!(Flood::ALL.map(|flood| flood.surplus(regular, Budget::Size)), [2 - regular, regular - 3]);
        assert_eq!(
            Flood::ALL.map(|flood| flood.surplus(regular, Budget::Weight)),
            [3 - regular, regular - 3]
        );
        for bin in Flood::ALL.into_iter().flat_map(|flood| flood.block(regular)) {
            assert!(bin.size() <= 180 && bin.size() + bin.0[bin.0.len() - 1] > 180);
        }
    }
}

#[test]
fn the_tree_keeps_the_guarantee_and_leaves_out_no_move_that_stays_below_16() {
    let loads = |node: usize| {
        let (sample, bins) = NODES[node].packed;
        let instance = sample.instance();
        let mut loads = [0; 2];
        bins.iter()
            .zip(instance.ticks())
            .for_each(|(&bin, size)| loads[bin] += size / instance.scale().of(1));
        loads.sort_unstable();
        loads
    };
    for (node, position) in NODES.iter().enumerate() {
        assert!(keeps_guarantee(&position.packed.0.instance()));
        let here = loads(node);
        let next: Vec<[i128; 2]> = children(node).map(loads).collect();
        let Some(first) = next.first() else {
            assert_eq!(here[1], 16);
            continue;
        };
        let size = first.iter().sum::<i128>() - here.iter().sum::<i128>();
        for bin in 0..2 {
            let mut after = here;
            after[bin] += size;
            after.sort_unstable();
            assert!(next.contains(&after), "node {node} lacks {after:?}");
        }
    }
}

#[test]
fn a_prediction_goes_on_only_with_an_allowed_bin() {
    for prediction_task in [FIRST_PHASE, WITH_BLOCKS] {
        let instance = prediction_task.sample.instance();
        let mut prediction = Prediction::new(prediction_task);
        let packing = pack(&instance);
        assert_eq!(
            packing.second_phase_from(),
            (prediction_task != FIRST_PHASE).then_some(prediction_task.already_placed)
        );
        for bin in packing.placements().skip(prediction_task.already_placed) {
            let picks = (0..instance.bins()).map(|bin| prediction.pick(bin));
            let wrong = picks.clone().find(Prediction::was_wrong).unwrap();
            assert_eq!(
                (wrong.step, wrong.pick(bin).right_at_once),
                (prediction.step, prediction.right_at_once)
            );
            prediction = prediction.pick(bin);
            assert_eq!(prediction.last_pick, Some((bin, Pick::Allowed)));
        }
        assert_eq!(prediction.right_at_once, instance.len() - prediction_task.already_placed);
        assert!(prediction.has_passed());
    }
}
