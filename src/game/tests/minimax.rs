//! Compares the theorems and the search with the referee's plain minimax.

use std::time::Duration;

use fastrand::Rng;

use super::referee::{GameNumbers, Referee, with_move};
use super::{ask, ask_within, game, unlimited};
use crate::game::adversary::DEFAULT_MEMORY;
use crate::game::position::GamePosition;
use crate::game::search::{Search, least_memory};
use crate::game::theorems::four_thirds_item;
use crate::game::{Adversary, Move, Reply, Winner, solve_game};

/// Games that plain minimax solves quickly, with every target up to just above twice the capacity.
fn tiny_games() -> Vec<GameNumbers> {
    let mut games = Vec::new();
    for (bins, largest_capacity) in [(1, 6), (2, 10), (3, 7), (4, 4), (5, 3), (6, 2)] {
        for capacity in 1..=largest_capacity {
            games.extend((1..=2 * capacity + 1).map(|target| (bins, capacity, target)));
        }
    }
    games
}

/// Finds the winner by the search alone, with no help from the theorems.
fn winner_by_search(numbers: GameNumbers, memory: usize, threads: usize) -> Winner {
    let game = game(numbers);
    let mut search = Search::new(game, memory, &mut unlimited()).unwrap();
    search.winner(&GamePosition::start(game), threads.try_into().unwrap(), &mut unlimited()).unwrap()
}

/// Some random moves that keep the guarantee and do not end the game. Small items are the most likely.
fn random_moves((bins, capacity, _): GameNumbers, referee: &Referee, random: &mut Rng) -> Vec<Move> {
    let mut moves = Vec::new();
    for _ in 0..random.usize(0..=2 * bins) {
        let largest = random.u32(1..=capacity);
        let size = random.u32(1..=largest);
        let longer = with_move(&moves, size, random.usize(..bins));
        if referee.may_send(&moves, size) && !referee.is_over(&longer) {
            moves = longer;
        }
    }
    moves
}

#[test]
fn the_theorems_and_the_search_each_agree_with_minimax() {
    for numbers in tiny_games() {
        let winner = match Referee::new(numbers).shortest_win(&[]) {
            Some(_) => Winner::Adversary,
            None => Winner::Algorithm,
        };
        assert_eq!(solve_game(game(numbers), Duration::MAX), Some(winner), "{numbers:?}");
        assert_eq!(winner_by_search(numbers, DEFAULT_MEMORY, 1), winner, "{numbers:?}");
    }
}

#[test]
fn replies_from_any_position_are_shortest_wins() {
    let mut random = Rng::with_seed(2);
    let mut long_wins = 0;
    let mut losses = 0;
    for numbers in tiny_games().into_iter().chain([(3, 10, 14), (4, 6, 9)]) {
        let game = game(numbers);
        let mut referee = Referee::new(numbers);
        let mut adversary = Adversary::new(game);
        for _ in 0..60 {
            let moves = random_moves(numbers, &referee, &mut random);
            // A question that is cut short must leave nothing false in the memo.
            ask_within(&mut adversary, &moves, random.u64(..3000));
            let reply = ask(&mut adversary, &moves);
            let shortest = referee.shortest_win(&moves);
            let Reply::Send(size) = reply else {
                assert_eq!((reply, shortest), (Reply::CannotWin, None), "{numbers:?} {moves:?}");
                losses += 1;
                continue;
            };

            let length = referee.shortest_win_with(&moves, size);
            assert!(length.is_some(), "{size} does not win in {numbers:?} after {moves:?}");
            // The strategy for 4/3 is played wherever it applies, even if there is a shorter win.
            let position = GamePosition::after_moves(game, &moves).unwrap();
            if four_thirds_item(game, &position).is_none() {
                assert_eq!(length, shortest, "{numbers:?} {moves:?}");
            }
            long_wins += usize::from(length > Some(3));
        }
    }
    assert!(long_wins > 300 && losses > 300, "{long_wins} long wins, {losses} losses");
}

#[test]
fn forgetting_and_threads_change_no_result() {
    for (numbers, winner) in [
        ((3, 14, 19), Winner::Adversary),
        ((3, 17, 23), Winner::Adversary),
        ((3, 16, 22), Winner::Algorithm),
        ((4, 8, 11), Winner::Algorithm),
    ] {
        let least = least_memory(game(numbers)).unwrap() as usize;
        for memory in [least, 2 * least, 4 * least, DEFAULT_MEMORY] {
            for threads in [1, 3] {
                let found = winner_by_search(numbers, memory, threads);
                assert_eq!(found, winner, "{numbers:?} in {memory} bytes");
            }
        }
    }
}
