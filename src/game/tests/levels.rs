//! The known results, and the strategies that the page plays.

use std::time::Duration;

use super::referee::Referee;
use super::{ask, ask_within, game};
use crate::game::{Adversary, Move, Reply, Winner, solve_game};

fn sent(reply: Reply, moves: &[Move]) -> u32 {
    let Reply::Send(size) = reply else { panic!("{reply:?} after {moves:?}") };
    size
}

#[test]
fn the_published_results_are_found() {
    let adversary = [(2, 3, 4), (3, 14, 19), (3, 17, 23), (3, 33, 45), (4, 14, 19), (5, 14, 19), (6, 11, 15)];
    let algorithm = [(2, 3, 5), (3, 11, 15), (3, 16, 22), (3, 22, 30), (4, 11, 15), (5, 11, 15)];
    for (games, winner) in [(&adversary[..], Winner::Adversary), (&algorithm, Winner::Algorithm)] {
        for &rules in games {
            assert_eq!(solve_game(game(rules), Duration::MAX), Some(winner), "{rules:?}");
        }
    }
}

#[test]
fn every_level_forces_its_target_and_keeps_the_guarantee() {
    let thirds = (2..=6).map(|bins| ((bins, 3, 4), 2 * bins));
    for (level, items) in thirds.chain([((3, 14, 19), 11), ((4, 14, 19), 12), ((3, 33, 45), 13)]) {
        let mut adversary = Adversary::new(game(level));
        let longest = Referee::new(level).walk(&vec![], &mut |moves| sent(ask(&mut adversary, moves), moves));
        assert_eq!(longest, items, "{level:?}");
    }
}

#[test]
fn four_thirds_is_forced_on_many_bins_with_no_search() {
    let mut random = fastrand::Rng::with_seed(4);
    for bins in [7, 30, 100, 300] {
        // The player gives each item a bin of its own at first, then picks any bin that keeps it in the game.
        for spread in [0, 1, bins / 2, bins - 1, bins] {
            let mut adversary = Adversary::new(game((bins, 3, 4)));
            let (mut moves, mut loads, mut counts) = (vec![], vec![0; bins], [0; 4]);
            while loads.iter().all(|&load| load < 4) {
                let size = sent(ask_within(&mut adversary, &moves, 0), &moves);
                counts[size as usize] += 1;
                let [_, ones, twos, threes] = counts;
                assert!(twos + threes <= bins && ones + 2 * twos + 3 * threes <= 3 * bins, "{moves:?}");
                let open: Vec<_> = (0..bins).filter(|&bin| loads[bin] + size < 4).collect();
                let bin = if moves.len() < spread { moves.len() } else { random.choice(open).unwrap_or(0) };
                loads[bin] += size;
                moves.push((size, bin));
            }
            assert!(moves.len() <= 2 * bins);
        }
    }
}

#[test]
fn a_level_replies_alike_whatever_it_was_asked_before() {
    let level = (3, 14, 19);
    let mut veteran = Adversary::new(game(level));
    Referee::new(level).walk(&vec![], &mut |moves| {
        let reply = ask(&mut veteran, moves);
        assert_eq!(reply, ask(&mut Adversary::new(game(level)), moves), "{moves:?}");
        sent(reply, moves)
    });
}
