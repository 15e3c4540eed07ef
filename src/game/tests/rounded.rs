//! Compares the search of the rounded game with plain minimax, and has its tables checked.

use super::referee::GameNumbers;
use super::rounded_referee::algorithm_wins;
use super::tables::verdict;
use super::{game, unlimited};
use crate::game::Winner;
use crate::game::adversary::DEFAULT_MEMORY;
use crate::game::rounded::{RoundedSearch, TableStop, least_memory};
use crate::model::Effort;

/// The text of the algorithm's table, or `None` if the adversary wins.
fn table_within(numbers: GameNumbers, memory: usize, threads: usize) -> Option<Result<String, TableStop>> {
    let effort = &mut unlimited();
    let mut search = RoundedSearch::new(game(numbers), memory, effort).unwrap();
    let winner = search.winner(threads.try_into().unwrap(), effort).unwrap();
    (winner == Winner::Algorithm).then(|| search.table(effort).map(|table| table.to_string()))
}

pub fn found_table(numbers: GameNumbers) -> Option<String> {
    table_within(numbers, DEFAULT_MEMORY, 1).map(Result::unwrap)
}

#[test]
fn the_search_agrees_with_minimax_and_its_tables_pass() {
    for (bins, largest_capacity) in [(1, 5), (2, 9), (3, 7), (4, 4), (5, 3)] {
        for capacity in 1..=largest_capacity {
            for limit in 1..=capacity * 3 / 2 + 1 {
                let numbers = (bins, capacity, limit);
                let table = found_table(numbers);
                assert_eq!(table.is_some(), algorithm_wins(numbers), "{numbers:?}");
                assert!(table.is_none_or(|table| verdict(numbers, &table).is_ok()), "{numbers:?}");
            }
        }
    }
}

#[test]
fn the_least_limits_are_the_known_ones() {
    let two_bins = [(3, 4), (4, 6), (5, 7), (6, 8), (7, 10), (8, 11), (9, 12)];
    let three_bins = [(3, 5), (4, 6), (5, 7), (6, 9), (7, 10), (8, 12), (10, 14)];
    let four_bins = [(3, 5), (4, 6), (5, 8), (6, 9)];
    for (bins, limits) in [(2, &two_bins[..]), (3, &three_bins), (4, &four_bins)] {
        for &(capacity, limit) in limits {
            let least = (1..).find(|&limit| found_table((bins, capacity, limit)).is_some());
            assert_eq!(least, Some(limit), "{bins} bins of {capacity}");
        }
    }
}

#[test]
fn forgetting_and_threads_change_no_result() {
    for (memory, threads) in [(300_000, 1), (300_000, 3), (DEFAULT_MEMORY, 3)] {
        let table = table_within((4, 12, 17), memory, threads).unwrap().unwrap();
        assert!(verdict((4, 12, 17), &table).is_ok(), "{memory} bytes, {threads} threads");
        assert_eq!(table_within((4, 13, 18), memory, threads), None, "{memory} bytes, {threads} threads");
    }
}

#[test]
fn a_table_that_does_not_fit_into_the_memory_is_given_up() {
    let least = least_memory(game((3, 5, 7))).unwrap() as usize;
    assert_eq!(table_within((3, 5, 7), least, 1), Some(Err(TableStop::Memory)));
}

#[test]
fn threads_stop_when_the_effort_runs_out() {
    let search = RoundedSearch::new(game((6, 19, 27)), DEFAULT_MEMORY, &mut unlimited()).unwrap();
    assert_eq!(search.winner(3.try_into().unwrap(), &mut Effort::of_work(100_000)), None);
}
