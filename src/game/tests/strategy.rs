//! Writes strategies down, and lets the referee play them out.

use std::collections::{HashMap, HashSet};

use super::game;
use super::referee::{GameNumbers, Referee, sorted_items};
use crate::game::Adversary;
use crate::game::adversary::DEFAULT_MEMORY;
use crate::game::search::least_memory;
use crate::game::strategy::Strategy;
use crate::model::Effort;

/// Returns the lines of the adversary's strategy, and whether they are complete.
fn write_strategy(numbers: GameNumbers, memory: usize, work: u64) -> (Vec<String>, bool) {
    let mut adversary = Adversary::with_memory(game(numbers), memory);
    let effort = &mut Effort::of_work(work);
    let mut strategy = Strategy::new(&mut adversary, effort);
    let lines = strategy.by_ref().map(|instruction| instruction.to_string()).collect();
    (lines, strategy.is_complete())
}

fn with_spaces(numbers: &[u32]) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_strategy_wins_and_has_one_line_for_each_position_that_it_reaches() {
    for numbers in [(1, 5, 5), (2, 3, 4), (5, 3, 4), (4, 10, 13), (3, 14, 19), (3, 17, 23), (4, 14, 19)] {
        // With the least memory, the search forgets wins and must find them again.
        for memory in [DEFAULT_MEMORY, least_memory(game(numbers)).unwrap() as usize] {
            let (lines, is_complete) = write_strategy(numbers, memory, u64::MAX);
            assert!(is_complete, "{numbers:?}");

            let item_at: HashMap<_, _> = lines.iter().map(|line| line.rsplit_once('|').unwrap()).collect();
            let mut reached = HashSet::new();
            let referee = Referee::new(numbers);
            referee.play_out(&[], &mut |moves| {
                let loads = with_spaces(&referee.sorted_loads(moves));
                let items = with_spaces(&sorted_items(moves));
                let position = format!("{loads}|{items}");
                let item = item_at[position.as_str()].parse().unwrap();
                reached.insert(position);
                item
            });
            assert_eq!(reached.len(), lines.len(), "{numbers:?}");
        }
    }
}

#[test]
fn a_strategy_that_is_cut_short_is_not_complete() {
    let (lines, is_complete) = write_strategy((30, 3, 4), DEFAULT_MEMORY, 100_000);
    assert!(!lines.is_empty());
    assert!(!is_complete);
}

#[test]
fn a_game_that_the_algorithm_wins_has_no_strategy() {
    assert_eq!(write_strategy((3, 11, 15), DEFAULT_MEMORY, u64::MAX), (vec![], false));
}
