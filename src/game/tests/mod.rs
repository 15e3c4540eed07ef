mod levels;
mod limits;
mod minimax;
mod referee;
mod strategy;

use super::{Adversary, Game, Move, Reply};
use crate::model::Effort;

/// Bins, capacity and target.
type Rules = (usize, u32, u32);

fn game((bins, capacity, target): Rules) -> Game {
    Game::new(bins, capacity, target).unwrap()
}

fn ask_within(adversary: &mut Adversary, moves: &[Move], work: u64) -> Reply {
    adversary.reply(moves, &mut Effort::of_work(work), &mut |_| ())
}

/// The reply within a second or so of work.
fn ask(adversary: &mut Adversary, moves: &[Move]) -> Reply {
    ask_within(adversary, moves, 1 << 27)
}
