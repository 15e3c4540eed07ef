//! The Play tab: be the algorithm against the search, or the adversary against a ladder of algorithms.

mod duel;
mod own_game;
mod puzzle;
mod roles;

pub use duel::DuelTable;
pub use puzzle::PuzzleTable;
