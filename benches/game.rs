//! The game search on games with known results, and beside plain minimax: `scripts/bench game`.

use std::time::Duration;

use binstretch::{Game, Winner, solve_game};

mod common;
#[allow(dead_code)]
#[path = "../src/game/tests/referee.rs"]
mod referee;

use common::{peak_bytes, time};

type Rules = (usize, u32, u32);

const ADVERSARY_WINS: [Rules; 8] = [
    (3, 14, 19),
    (3, 33, 45),
    (3, 82, 112),
    (3, 120, 164),
    (4, 14, 19),
    (5, 14, 19),
    (5, 25, 34),
    (6, 11, 15),
];
const ALGORITHM_WINS: [Rules; 4] = [(3, 11, 15), (3, 22, 30), (4, 11, 15), (4, 44, 60)];
/// What the C search published with arXiv:2207.04931 is said to take on one core: see `docs/figures.md`.
const AIMS: [(Rules, &str); 3] =
    [((4, 14, 19), "200 ms"), ((3, 33, 45), "1200 ms"), ((5, 14, 19), "16000 ms")];
/// Games at the edge of what is searched, which fill the tables fastest.
const LARGEST: [Rules; 3] = [(3, 297, 406), (5, 46, 63), (8, 17, 23)];
const LIMIT: Duration = Duration::from_secs(10);
const ROUNDS: usize = 3;

fn fastest(run: impl Fn()) -> f64 {
    (0..ROUNDS).map(|_| time(&run)).fold(f64::INFINITY, f64::min)
}

fn search((bins, capacity, target): Rules, winner: Winner) {
    let game = Game::new(bins, capacity, target).unwrap();
    assert_eq!(solve_game(game, Duration::MAX), Some(winner), "{game:?}");
}

fn main() {
    println!("`solve_game`, natively, CPU time, best of {ROUNDS} runs.\n");
    println!("| bins, capacity, target | winner | search | aim | memory |\n{}|", "| --- ".repeat(5));
    for (games, winner) in [(&ADVERSARY_WINS[..], Winner::Adversary), (&ALGORITHM_WINS, Winner::Algorithm)] {
        for &rules in games {
            let (took, bytes) = (fastest(|| search(rules, winner)), peak_bytes(|| search(rules, winner)));
            let aim = AIMS.iter().find(|aim| aim.0 == rules).map_or("", |aim| aim.1);
            println!("| {rules:?} | {winner:?} | {took:.1} ms | {aim} | {:.1} MB |", bytes as f64 / 1e6);
        }
    }
    let rules = ALGORITHM_WINS[0];
    let plain = fastest(|| assert_eq!(referee::Referee::new(rules).shortest_win(&vec![]), None));
    let ratio = plain / fastest(|| search(rules, Winner::Algorithm));
    println!("\nOn {rules:?}, memoised minimax with no pruning takes {ratio:.0} times as long.");

    println!("\n| bins, capacity, target | memory in {LIMIT:?} of search (aim: ≤ 256 MB) |\n| --- | --- |");
    for rules @ (bins, capacity, target) in LARGEST {
        let bytes = peak_bytes(|| solve_game(Game::new(bins, capacity, target).unwrap(), LIMIT));
        println!("| {rules:?} | {:.0} MB |", bytes as f64 / 1e6);
    }
}
