//! Times both searches of the command on one thread and on two. The machine must have two idle cores.
//!
//! Run it with `scripts/bench threads`.

use std::process::Command;
use std::time::Instant;

/// Each search has a game that the algorithm wins, and one that the adversary wins.
const SEARCHES: [&str; 4] =
    ["search 4 55 75", "search 5 25 34", "search-algorithm 8 11 16", "search-algorithm 4 37 51"];
/// How often each time is measured.
const ROUNDS: usize = 2;

/// The least time of several runs in seconds, and the first line of the output, which names the winner.
fn best_run(search: &str, threads: usize) -> (f64, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_binstretch"));
    command.args(search.split(' ')).arg(format!("--threads={threads}"));
    let mut best_time = f64::INFINITY;
    let mut winner = String::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        let output = command.output().unwrap();
        best_time = best_time.min(start.elapsed().as_secs_f64());
        assert!(output.status.success(), "{search}: {output:?}");
        winner = String::from_utf8(output.stdout).unwrap().lines().next().unwrap().into();
    }
    (best_time, winner)
}

fn main() {
    println!("The command, by the clock, best of {ROUNDS} runs.\n");
    println!("| command | result | one thread | two threads | ratio (aim: ≥ 1.5) |");
    println!("| --- | --- | --- | --- | --- |");
    for search in SEARCHES {
        let (one, winner) = best_run(search, 1);
        let (two, winner_on_two) = best_run(search, 2);
        assert_eq!(winner, winner_on_two);
        println!("| `{search}` | {winner} | {one:.2} s | {two:.2} s | {:.2} |", one / two);
    }
}
