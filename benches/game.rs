//! Measures the time and memory of the game search, and compares it with plain minimax.
//!
//! Run it with `scripts/bench game`.

use std::time::Duration;

use binstretch::{Game, Winner, solve_game};

#[path = "../src/model/tests/brute_force.rs"]
mod brute_force;
mod common;
#[allow(dead_code)]
#[path = "../src/game/tests/referee.rs"]
mod referee;

use common::{peak_bytes, time};
use referee::{GameNumbers, Referee};

const ADVERSARY_WINS: [GameNumbers; 8] = [
    (3, 14, 19),
    (3, 33, 45),
    (3, 82, 112),
    (3, 120, 164),
    (4, 14, 19),
    (5, 14, 19),
    (5, 25, 34),
    (6, 11, 15),
];
const ALGORITHM_WINS: [GameNumbers; 4] = [(3, 11, 15), (3, 22, 30), (4, 11, 15), (4, 44, 60)];
/// The C search that was published with arXiv:2207.04931 is said to take these times on one core.
/// See `docs/figures.md`.
const AIMS: [(GameNumbers, &str); 3] =
    [((4, 14, 19), "200 ms"), ((3, 33, 45), "1200 ms"), ((5, 14, 19), "16000 ms")];
/// These games are at the edge of what is searched, so they fill the memory fastest.
const LARGEST: [GameNumbers; 3] = [(3, 297, 406), (5, 46, 63), (8, 17, 23)];
/// How long each of the largest games is searched.
const TIME_LIMIT: Duration = Duration::from_secs(10);
/// How often each time is measured.
const ROUNDS: usize = 3;

/// The least CPU time of several runs, in milliseconds.
fn best_time(run: impl Fn()) -> f64 {
    (0..ROUNDS).map(|_| time(&run)).fold(f64::INFINITY, f64::min)
}

fn game((bins, capacity, target): GameNumbers) -> Game {
    Game::new(bins, capacity, target).unwrap()
}

fn solve_and_check(numbers: GameNumbers, winner: Winner) {
    assert_eq!(solve_game(game(numbers), Duration::MAX), Some(winner), "{numbers:?}");
}

/// Prints a row of the table for each of `games`, all of which `winner` wins.
fn print_times(games: &[GameNumbers], winner: Winner) {
    for &numbers in games {
        let milliseconds = best_time(|| solve_and_check(numbers, winner));
        let megabytes = peak_bytes(|| solve_and_check(numbers, winner)) as f64 / 1e6;
        let aim = AIMS.iter().find(|(aimed_at, _)| *aimed_at == numbers).map_or("", |(_, aim)| aim);
        println!("| {numbers:?} | {winner:?} | {milliseconds:.1} ms | {aim} | {megabytes:.1} MB |");
    }
}

fn print_comparison_with_minimax() {
    let numbers = ALGORITHM_WINS[0];
    let minimax_time = best_time(|| assert_eq!(Referee::new(numbers).shortest_win(&[]), None));
    let search_time = best_time(|| solve_and_check(numbers, Winner::Algorithm));
    let ratio = minimax_time / search_time;
    println!("\nOn {numbers:?}, memoised minimax with no pruning takes {ratio:.0} times as long.");
}

fn print_memory_of_largest_games() {
    println!(
        "\n| bins, capacity, target | memory in {TIME_LIMIT:?} of search (aim: ≤ 256 MB) |\n| --- | --- |"
    );
    for numbers in LARGEST {
        let megabytes = peak_bytes(|| solve_game(game(numbers), TIME_LIMIT)) as f64 / 1e6;
        println!("| {numbers:?} | {megabytes:.0} MB |");
    }
}

fn main() {
    println!("`solve_game`, natively, CPU time, best of {ROUNDS} runs.\n");
    println!("| bins, capacity, target | winner | search | aim | memory |");
    println!("| --- | --- | --- | --- | --- |");
    print_times(&ADVERSARY_WINS, Winner::Adversary);
    print_times(&ALGORITHM_WINS, Winner::Algorithm);
    print_comparison_with_minimax();
    print_memory_of_largest_games();
}
