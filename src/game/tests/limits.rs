//! Tests bad input, extreme games, and searches whose effort runs out.

use std::num::NonZeroUsize;
use std::time::Duration;

use super::{ask, ask_within, game, unlimited};
use crate::game::adversary::DEFAULT_MEMORY;
use crate::game::search::Search;
use crate::game::{Adversary, Game, Reply, Winner, solve_game};
use crate::model::Effort;

#[test]
fn a_refusal_names_the_parameter() {
    let refusal = |bins, capacity, target| Game::new(bins, capacity, target).unwrap_err().to_string();
    assert!(refusal(0, 3, 4).starts_with("The number of bins must be"));
    assert!(refusal(2_000_001, 3, 4).ends_with("from 1 to 2,000,000, not “2000001”."));
    assert!(refusal(2, 0, 4).starts_with("The capacity must be"));
    assert!(refusal(2, 3, 0).starts_with("The target must be"));
}

#[test]
fn moves_are_checked() {
    let game = game((3, 14, 19));
    assert_eq!(game.check(&[(14, 2), (1, 0)]), Ok(()));

    let refusal = |moves: &[_]| game.check(moves).unwrap_err().to_string();
    assert_eq!(refusal(&[(1, 0), (15, 0)]), "Move 2 has an item of size 15, but sizes go from 1 to 14.");
    assert_eq!(refusal(&[(0, 0)]), "Move 1 has an item of size 0, but sizes go from 1 to 14.");
    assert_eq!(refusal(&[(1, 3)]), "Move 1 uses bin 4, but the last bin is 3.");
    assert_eq!(
        refusal(&[(1, usize::MAX)]),
        format!("Move 1 uses bin {}, but the last bin is 3.", usize::MAX)
    );
}

#[test]
fn there_is_no_reply_to_moves_outside_the_game() {
    let mut adversary = Adversary::new(game((3, 14, 19)));
    let reach_the_target = [(10, 0), (9, 0)];
    let break_the_guarantee = [(8, 0), (8, 0), (8, 1), (8, 2)];
    for moves in [&[(0, 0)][..], &[(u32::MAX, 0)], &[(1, 3)], &reach_the_target, &break_the_guarantee] {
        assert_eq!(ask(&mut adversary, moves), Reply::CannotWin, "{moves:?}");
    }
}

#[test]
fn extreme_games_are_decided_with_no_time() {
    let most = u32::MAX;
    for numbers in [(1, most, most), (2_000_000, 1, 1), (2_000_000, 3_000_000_000, 4_000_000_000)] {
        assert_eq!(solve_game(game(numbers), Duration::ZERO), Some(Winner::Adversary), "{numbers:?}");
    }
    for numbers in [(1, most - 1, most), (2_000_000, 1, 2), (2_000_000, 2, 3), (5, 14, most), (2, 300, 401)] {
        assert_eq!(solve_game(game(numbers), Duration::ZERO), Some(Winner::Algorithm), "{numbers:?}");
    }
    assert_eq!(ask(&mut Adversary::new(game((5, 14, most))), &[(14, 0), (14, 0)]), Reply::CannotWin);
}

#[test]
fn games_too_large_to_search_are_unknown() {
    for numbers in [(2_000_000, 14, 19), (3, 3_000_000_000, 4_100_000_000), (30, 30, 41), (250, 4, 6)] {
        assert_eq!(solve_game(game(numbers), Duration::MAX), None, "{numbers:?}");
    }
}

#[test]
fn the_documented_capacities_are_the_largest_that_are_searched_with_every_target() {
    let is_searched = |bins, capacity| {
        // This is the highest target that no theorem decides, and so the one with the largest tables.
        let game = game((bins, capacity, capacity * 3 / 2));
        Search::new(game, DEFAULT_MEMORY, &mut unlimited()).is_some()
    };
    for (bins, most) in [(3, 297), (4, 91), (5, 46), (6, 29), (8, 17), (10, 13), (20, 7), (40, 5), (100, 3)] {
        assert!(is_searched(bins, most), "{bins} bins");
        assert!(!is_searched(bins, most + 1), "{bins} bins");
    }
}

#[test]
fn a_search_goes_on_where_its_effort_ran_out() {
    let mut adversary = Adversary::new(game((4, 14, 19)));
    let mut replies = (0..100).map(|_| ask_within(&mut adversary, &[], 100_000));
    // One question is too short for an answer, so an answer shows that the questions add up.
    assert_eq!(replies.next(), Some(Reply::Unknown));
    assert_eq!(replies.next(), Some(Reply::Unknown));
    let answer = replies.find(|&reply| reply != Reply::Unknown);
    assert!(matches!(answer, Some(Reply::Send(_))), "{answer:?}");
}

#[test]
fn a_long_search_reports_its_progress_and_stops() {
    let work = 1 << 25;
    let mut reports = Vec::new();
    let mut on_progress = |positions| reports.push(positions);
    let mut effort = Effort::reporting(Duration::MAX, &mut on_progress);
    effort.report_interval = Duration::ZERO;

    let mut adversary = Adversary::new(game((7, 14, 19)));
    assert_eq!(effort.with_quota(work, |effort| adversary.winner(NonZeroUsize::MIN, effort)), None);
    assert!(effort.done() < work + work / 100);
    assert!(reports.len() > 10, "{reports:?}");
    assert!(reports.is_sorted() && reports.first() < reports.last(), "{reports:?}");
}
