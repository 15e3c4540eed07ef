//! The game between an algorithm and an adversary, its search, and the strategies that it finds.
//!
//! `docs/game.md` explains the method.

mod adversary;
mod bounds;
mod fault;
mod memo;
mod meter;
mod packings;
mod position;
mod rules;
mod search;
mod set;
mod shapes;
#[cfg(any(feature = "cli", test))]
mod strategy;
mod volume;

#[cfg(feature = "api")]
pub use adversary::solve_within;
pub use adversary::{Adversary, Reply, solve_game};
pub use rules::{Game, Move, Winner};
#[cfg(feature = "cli")]
pub use {meter::Meter, search::least_memory, strategy::Strategy};

#[cfg(test)]
mod tests;
