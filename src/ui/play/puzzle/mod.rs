//! "Be the adversary": puzzles in which the user breaks an algorithm.

mod state;
#[cfg(test)]
mod tests;
mod text;
mod view;

pub use view::PuzzleView;
