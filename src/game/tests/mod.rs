//! Tests of the game search. This file has the helpers that they share.

mod known_bounds;
mod lean;
mod levels;
mod limits;
mod minimax;
mod referee;
mod rounded;
mod rounded_referee;
mod strategy;
mod tables;

use super::{Adversary, Game, Move, Reply};
use crate::model::Effort;
use crate::model::tests::brute_force;
use referee::GameNumbers;

fn game((bins, capacity, target): GameNumbers) -> Game {
    Game::new(bins, capacity, target).unwrap()
}

fn unlimited() -> Effort<'static> {
    Effort::of_work(u64::MAX)
}

/// Asks for the adversary's reply to `moves`, and allows this much work for it.
fn ask_within(adversary: &mut Adversary, moves: &[Move], work: u64) -> Reply {
    adversary.reply(moves, &mut Effort::of_work(work))
}

/// Asks for the adversary's reply to `moves`, and allows about a second of work for it.
fn ask(adversary: &mut Adversary, moves: &[Move]) -> Reply {
    ask_within(adversary, moves, 1 << 27)
}
