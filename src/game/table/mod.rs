//! Reads, checks and runs the table of an algorithm. `docs/game.md` describes the rounded game and the format.
//!
//! This module works from the rules alone. It uses no code of the search that writes the tables, so a fault in
//! that search cannot make a wrong table pass.

mod check;
mod flaw;
mod packings;
mod read;
mod rules;
mod run;

pub use check::check;
pub use flaw::TableFlaw;
pub use read::{Table, game_named_in};
pub use rules::Rules;
pub use run::TableAlgorithm;
#[cfg(test)]
pub use run::TableRun;
