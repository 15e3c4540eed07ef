//! The bin stretching game between an algorithm and an adversary: who wins it, and how the adversary plays.
//!
//! Start reading at `rules.rs` for the game, `adversary.rs` for the questions that can be asked, and
//! `search.rs` for how they are answered. `rounded/` finds algorithms with the same tools, and `table/` checks and
//! runs them. `docs/game.md` explains the methods and defines the terms.

mod adversary;
mod bit_set;
mod choice;
pub mod known_bounds;
mod memo;
mod packings;
mod position;
#[cfg(any(feature = "cli", test))]
pub mod rounded;
mod rules;
mod search;
pub mod shapes;
#[cfg(any(feature = "cli", test))]
mod strategy;
#[cfg(any(feature = "cli", test))]
pub mod table;
mod team;
mod theorems;
mod volume;

pub use adversary::{Adversary, Reply, solve_game, solve_within};
pub use rules::{Game, Move, Winner};
#[cfg(feature = "cli")]
pub use {search::least_memory, strategy::Strategy};

#[cfg(test)]
mod tests;
