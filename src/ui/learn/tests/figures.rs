//! Tests of the interactive figures, on everything that a reader can do to them.

use super::{keeps_guarantee, loads};
use crate::online::proof::Budget;
use crate::online::{pack, pack_with};
use crate::ui::learn::figures::floods::flood::{FLOODS, RATIOS};
use crate::ui::learn::figures::opening_game::{BINS, OpeningGame};
use crate::ui::learn::figures::predict::{FIRST_PHASE, WITH_BLOCKS};
use crate::ui::learn::figures::runs::packed;
use crate::ui::learn::figures::trap::{self, TrapOutcome};
use crate::ui::learn::figures::tree::{NODES, children};
use crate::ui::picture::Scene;

#[test]
fn every_play_of_the_first_game_ends_at_16_within_the_guarantee() {
    let mut games = vec![OpeningGame::default()];
    let mut ended = 0;
    while let Some(game) = games.pop() {
        if game.next_size().is_none() {
            assert_eq!(game.fullest(), 16);
            let offline = Scene::of_placements(&game.instance(), &game.offline(), 12.into());
            assert!(offline.placements.len() >= 4 && loads(&offline).iter().all(|&load| load <= 120));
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
        let surpluses = |budget| FLOODS.map(|flood| flood.surplus(regular, budget));
        assert_eq!(surpluses(Budget::Size), [2 - regular, regular - 3]);
        assert_eq!(surpluses(Budget::Weight), [3 - regular, regular - 3]);
        for bin in FLOODS.into_iter().flat_map(|flood| flood.block(regular)) {
            let load: i32 = bin.iter().sum();
            assert!(load <= 180 && load + bin[bin.len() - 1] > 180);
        }
    }
}

#[test]
fn the_tree_keeps_the_guarantee_and_leaves_out_no_move_that_stays_below_16() {
    let sorted = |mut loads: Vec<i128>| {
        loads.sort_unstable();
        loads
    };
    let loads_at = |node: usize| sorted(loads(&packed(NODES[node], 16)));
    for (node, (sample, _)) in NODES.into_iter().enumerate() {
        assert!(keeps_guarantee(&sample.instance()));
        let here = loads_at(node);
        let next: Vec<Vec<i128>> = children(node).map(loads_at).collect();
        let Some(first) = next.first() else {
            assert_eq!(here[1], 160);
            continue;
        };
        let size = first.iter().sum::<i128>() - here.iter().sum::<i128>();
        for after in [vec![here[0] + size, here[1]], vec![here[0], here[1] + size]].map(sorted) {
            assert!(next.contains(&after), "node {node} lacks {after:?}");
        }
    }
}

#[test]
fn a_prediction_goes_on_only_with_an_allowed_bin() {
    for start in [FIRST_PHASE, WITH_BLOCKS] {
        let instance = start.sample.instance();
        let packing = pack(&instance);
        assert_eq!(packing.second_phase_from(), (start != FIRST_PHASE).then_some(start.step));
        let mut prediction = start;
        for bin in packing.placements().skip(start.step) {
            let mut picks = (0..instance.bins()).map(|bin| prediction.pick(bin));
            let wrong = picks.find(|picked| picked.was_right() == Some(false)).unwrap();
            assert_eq!(wrong.step, prediction.step);
            assert_eq!(wrong.pick(bin).right_at_once, prediction.right_at_once);
            prediction = prediction.pick(bin);
            assert_eq!(prediction.was_right(), Some(true));
        }
        assert_eq!(prediction.right_at_once, instance.len() - start.step);
        assert!(prediction.has_passed(start));
    }
}
