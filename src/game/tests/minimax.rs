//! The search against plain minimax.

use std::time::Duration;

use super::referee::Referee;
use super::{Rules, ask, ask_within, game};
use crate::game::adversary::MEMORY;
use crate::game::bounds::classic_item;
use crate::game::memo::Finding;
use crate::game::meter::Meter;
use crate::game::position::Position;
use crate::game::search::{Search, UNLIMITED, least_memory};
use crate::game::{Adversary, Move, Reply, Winner, solve_game};
use crate::model::Effort;

fn tiny_games() -> impl Iterator<Item = Rules> {
    let sizes = [(1, 6), (2, 10), (3, 7), (4, 4), (5, 3), (6, 2)];
    let boards = sizes.into_iter().flat_map(|(bins, most)| (1..=most).map(move |capacity| (bins, capacity)));
    boards.flat_map(|(bins, capacity)| (1..=capacity * 2 + 1).map(move |target| (bins, capacity, target)))
}

/// The adversary's win from the start by search alone, with no help from the theorems.
fn search_wins(rules: Rules, memory: usize) -> bool {
    let (mut effort, mut silence) = (Effort::of_work(u64::MAX), |_| ());
    let meter = &mut Meter::new(&mut effort, &mut silence);
    let mut search = Search::new(game(rules), memory, meter).unwrap();
    matches!(search.solve(&Position::start(game(rules)), UNLIMITED, meter).unwrap(), Finding::Win(_))
}

/// Legal moves that do not end the game.
fn random_moves((bins, capacity, _): Rules, referee: &Referee, random: &mut fastrand::Rng) -> Vec<Move> {
    let mut moves = vec![];
    for _ in 0..random.usize(0..=2 * bins) {
        let largest = random.u32(1..=capacity);
        let (size, bin) = (random.u32(1..=largest), random.usize(..bins));
        let longer = [&moves[..], &[(size, bin)]].concat();
        if referee.may_send(&moves, size) && !referee.is_over(&longer) {
            moves = longer;
        }
    }
    moves
}

#[test]
fn the_theorems_and_the_search_each_agree_with_minimax() {
    for rules in tiny_games() {
        let wins = Referee::new(rules).shortest_win(&vec![]).is_some();
        let winner = if wins { Winner::Adversary } else { Winner::Algorithm };
        assert_eq!(solve_game(game(rules), Duration::MAX), Some(winner), "{rules:?}");
        assert_eq!(search_wins(rules, MEMORY), wins, "{rules:?}");
    }
}

#[test]
fn replies_from_any_position_are_shortest_wins() {
    let mut random = fastrand::Rng::with_seed(2);
    let (mut long_wins, mut losses) = (0, 0);
    for rules in tiny_games().chain([(3, 10, 14), (4, 6, 9)]) {
        let (mut referee, mut adversary) = (Referee::new(rules), Adversary::new(game(rules)));
        for _ in 0..60 {
            let moves = random_moves(rules, &referee, &mut random);
            // A question that is cut short must leave nothing false in the memo.
            ask_within(&mut adversary, &moves, random.u64(..3000));
            let (reply, shortest) = (ask(&mut adversary, &moves), referee.shortest_win(&moves));
            let Reply::Send(size) = reply else {
                assert_eq!((reply, shortest), (Reply::CannotWin, None), "{rules:?} {moves:?}");
                losses += 1;
                continue;
            };
            let length = referee.shortest_win_with(&moves, size);
            let position = Position::after_moves(game(rules), &moves).unwrap();
            let is_classic = classic_item(game(rules), &position).is_some();
            assert!(length.is_some() && (length == shortest || is_classic), "{rules:?} {moves:?}");
            long_wins += usize::from(length > Some(3));
        }
    }
    assert!(long_wins > 300 && losses > 300, "{long_wins} long wins, {losses} losses");
}

#[test]
fn forgetting_changes_no_result() {
    for (rules, wins) in [((3, 14, 19), true), ((3, 17, 23), true), ((3, 16, 22), false), ((4, 8, 11), false)]
    {
        let least = least_memory(game(rules)).unwrap() as usize;
        for memory in [least, 2 * least, 4 * least] {
            assert_eq!(search_wins(rules, memory), wins, "{rules:?} in {memory} bytes");
        }
    }
}
