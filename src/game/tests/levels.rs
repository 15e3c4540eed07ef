//! Checks the published results, and the strategies of the levels that the page offers.

use std::time::Duration;

use fastrand::Rng;

use super::referee::Referee;
use super::{ask, ask_within, game};
use crate::game::{Adversary, Move, Reply, Winner, solve_game};

/// The size of the item in `reply`. Panics if the adversary sent none after `moves`.
fn item_of(reply: Reply, moves: &[Move]) -> u32 {
    let Reply::Send(size) = reply else { panic!("{reply:?} after {moves:?}") };
    size
}

#[test]
fn the_published_results_are_found() {
    for numbers in [(2, 3, 4), (3, 14, 19), (3, 17, 23), (3, 33, 45), (4, 14, 19), (5, 14, 19), (6, 11, 15)] {
        assert_eq!(solve_game(game(numbers), Duration::MAX), Some(Winner::Adversary), "{numbers:?}");
    }
    for numbers in [(2, 3, 5), (3, 11, 15), (3, 16, 22), (3, 22, 30), (4, 11, 15), (5, 11, 15)] {
        assert_eq!(solve_game(game(numbers), Duration::MAX), Some(Winner::Algorithm), "{numbers:?}");
    }
}

#[test]
fn every_level_forces_its_target_and_keeps_the_guarantee() {
    let four_thirds_levels = (2..=6).map(|bins| ((bins, 3, 4), 2 * bins));
    let searched_levels = [((3, 14, 19), 11), ((4, 14, 19), 12), ((3, 33, 45), 13)];
    for (level, most_items) in four_thirds_levels.chain(searched_levels) {
        let mut adversary = Adversary::new(game(level));
        let longest =
            Referee::new(level).play_out(&[], &mut |moves| item_of(ask(&mut adversary, moves), moves));
        assert_eq!(longest, most_items, "{level:?}");
    }
}

/// Plays one game with a capacity of 3 and a target of 4, in which the adversary gets no work for searching.
///
/// The first `spread_items` items each get a bin of their own. A later item goes into a random bin that stays
/// below the target, if there is one.
fn play_four_thirds(bins: usize, spread_items: usize, random: &mut Rng) {
    let mut adversary = Adversary::new(game((bins, 3, 4)));
    let mut moves = Vec::new();
    let mut loads = vec![0; bins];
    let mut count_by_size = [0; 4];
    while loads.iter().all(|&load| load < 4) {
        let size = item_of(ask_within(&mut adversary, &moves, 0), &moves);
        count_by_size[size as usize] += 1;
        // Such items fit offline exactly if each 2 and each 3 can have its own bin, and the total size fits.
        let [_, ones, twos, threes] = count_by_size;
        assert!(twos + threes <= bins && ones + 2 * twos + 3 * threes <= 3 * bins, "{moves:?}");

        let open_bins: Vec<_> = (0..bins).filter(|&bin| loads[bin] + size < 4).collect();
        let bin =
            if moves.len() < spread_items { moves.len() } else { random.choice(open_bins).unwrap_or(0) };
        loads[bin] += size;
        moves.push((size, bin));
    }
    assert!(moves.len() <= 2 * bins);
}

#[test]
fn four_thirds_is_forced_on_many_bins_with_no_search() {
    let mut random = Rng::with_seed(4);
    for bins in [7, 30, 100, 300] {
        for spread_items in [0, 1, bins / 2, bins - 1, bins] {
            play_four_thirds(bins, spread_items, &mut random);
        }
    }
}

#[test]
fn a_level_replies_alike_whatever_it_was_asked_before() {
    let level = (3, 14, 19);
    let mut reused_adversary = Adversary::new(game(level));
    Referee::new(level).play_out(&[], &mut |moves| {
        let reply = ask(&mut reused_adversary, moves);
        assert_eq!(reply, ask(&mut Adversary::new(game(level)), moves), "{moves:?}");
        item_of(reply, moves)
    });
}
