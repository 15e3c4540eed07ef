//! The Play tab. The user is either the algorithm against the search, or the adversary in a series of puzzles.

mod duel;
mod own_game;
mod puzzle;
mod roles;

pub use duel::DuelView;
pub use puzzle::PuzzleView;
