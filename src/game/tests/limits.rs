//! Bad input, extreme games and allowances that end.

use std::time::Duration;

use super::{ask, ask_within, game};
use crate::game::adversary::MEMORY;
use crate::game::meter::Meter;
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
    let check = |moves: &[_]| game((3, 14, 19)).check(moves).map_err(|error| error.to_string());
    assert_eq!(check(&[(14, 2), (1, 0)]), Ok(()));
    assert_eq!(
        check(&[(1, 0), (15, 0)]).unwrap_err(),
        "Move 2 has an item of size 15, but sizes go from 1 to 14."
    );
    assert_eq!(check(&[(1, 3)]).unwrap_err(), "Move 1 uses bin 4, but the last bin is 3.");
    assert!(check(&[(0, 0)]).is_err() && check(&[(1, usize::MAX)]).is_err());
}

#[test]
fn there_is_no_reply_to_moves_outside_the_game() {
    let mut adversary = Adversary::new(game((3, 14, 19)));
    let (over, broken) = ([(10, 0), (9, 0)], [(8, 0), (8, 0), (8, 1), (8, 2)]);
    for moves in [&[(0, 0)][..], &[(u32::MAX, 0)], &[(1, 3)], &over, &broken] {
        assert_eq!(ask(&mut adversary, moves), Reply::CannotWin, "{moves:?}");
    }
}

#[test]
fn extreme_games_are_decided_with_no_time() {
    let most = u32::MAX;
    let adversary = [(1, most, most), (2_000_000, 1, 1), (2_000_000, 3_000_000_000, 4_000_000_000)];
    let algorithm = [(1, most - 1, most), (2_000_000, 1, 2), (2_000_000, 2, 3), (5, 14, most), (2, 300, 401)];
    for (games, winner) in [(&adversary[..], Winner::Adversary), (&algorithm, Winner::Algorithm)] {
        for &rules in games {
            assert_eq!(solve_game(game(rules), Duration::ZERO), Some(winner), "{rules:?}");
        }
    }
    assert_eq!(ask(&mut Adversary::new(game((5, 14, most))), &[(14, 0), (14, 0)]), Reply::CannotWin);
}

#[test]
fn games_too_large_to_search_are_unknown() {
    for rules in [(2_000_000, 14, 19), (3, 3_000_000_000, 4_100_000_000), (30, 30, 41), (250, 4, 6)] {
        assert_eq!(solve_game(game(rules), Duration::MAX), None, "{rules:?}");
    }
}

#[test]
fn the_documented_capacities_are_the_largest_that_are_searched_with_every_target() {
    let is_searched = |bins, capacity| {
        let (mut effort, mut silence) = (Effort::of_work(u64::MAX), |_| ());
        let game = game((bins, capacity, capacity * 3 / 2));
        Search::new(game, MEMORY, &mut Meter::new(&mut effort, &mut silence)).is_some()
    };
    for (bins, most) in [(3, 297), (4, 91), (5, 46), (6, 29), (8, 17), (10, 13), (20, 7), (40, 5), (100, 3)] {
        assert!(is_searched(bins, most) && !is_searched(bins, most + 1), "{bins} bins");
    }
}

#[test]
fn a_search_goes_on_where_its_allowance_ended() {
    let mut adversary = Adversary::new(game((4, 14, 19)));
    let attempts = (0..100).position(|_| ask_within(&mut adversary, &[], 100_000) != Reply::Unknown);
    assert!(attempts > Some(1), "{attempts:?}");
}

#[test]
fn a_long_search_reports_its_progress_and_stops() {
    let (work, mut reports) = (1 << 25, vec![]);
    let (mut effort, mut report) = (Effort::of_work(work), |count| reports.push(count));
    let mut meter = Meter::new(&mut effort, &mut report);
    meter.report_every = Duration::ZERO;
    assert_eq!(Adversary::new(game((7, 14, 19))).winner(&mut meter), None);
    assert!(reports.is_sorted() && reports.len() > 10 && reports.last() > Some(&0), "{reports:?}");
    assert!(effort.done() < work + work / 100);
}
