//! Written strategies, played out by the referee.

use std::collections::{HashMap, HashSet};

use super::referee::Referee;
use super::{Rules, game};
use crate::game::adversary::MEMORY;
use crate::game::meter::Meter;
use crate::game::search::least_memory;
use crate::game::strategy::Strategy;
use crate::game::{Adversary, Move};
use crate::model::Effort;

/// The lines, and whether they are all.
fn write(rules: Rules, memory: usize, work: u64) -> (Vec<String>, bool) {
    let (mut effort, mut silence) = (Effort::of_work(work), |_| ());
    let (adversary, meter) =
        (&mut Adversary::with_memory(game(rules), memory), &mut Meter::new(&mut effort, &mut silence));
    let mut strategy = Strategy::new(adversary, meter);
    (strategy.by_ref().map(|instruction| instruction.to_string()).collect(), strategy.is_complete())
}

fn position_after(bins: usize, moves: &[Move]) -> String {
    let list = |mut numbers: Vec<u32>| {
        numbers.sort_unstable();
        numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(" ")
    };
    let load = |bin| moves.iter().filter(|one| one.1 == bin).map(|one| one.0).sum();
    format!("{}|{}", list((0..bins).map(load).collect()), list(moves.iter().map(|one| one.0).collect()))
}

#[test]
fn a_strategy_wins_and_has_one_line_for_each_position_that_it_reaches() {
    for rules in [(1, 5, 5), (2, 3, 4), (5, 3, 4), (4, 10, 13), (3, 14, 19), (3, 17, 23), (4, 14, 19)] {
        // With the least memory, forgotten wins must be found again.
        for memory in [MEMORY, least_memory(game(rules)).unwrap() as usize] {
            let (lines, is_complete) = write(rules, memory, u64::MAX);
            let items: HashMap<_, _> = lines.iter().map(|line| line.rsplit_once('|').unwrap()).collect();
            let mut reached = HashSet::new();
            Referee::new(rules).walk(&vec![], &mut |moves| {
                let position = position_after(rules.0, moves);
                let item = items[position.as_str()].parse().unwrap();
                reached.insert(position);
                item
            });
            assert!(is_complete && reached.len() == lines.len(), "{rules:?}");
        }
    }
}

#[test]
fn a_strategy_that_is_cut_short_or_does_not_exist_is_not_complete() {
    let (lines, is_complete) = write((30, 3, 4), MEMORY, 100_000);
    assert!(!lines.is_empty() && !is_complete);
    assert_eq!(write((3, 11, 15), MEMORY, u64::MAX), (vec![], false));
}
