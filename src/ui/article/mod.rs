//! The parts of the article that need no browser: its sections, its runs, and what its figures compute.
//!
//! The text itself is in the Markdown files of `article/` at the top of the repository, and `components::learn`
//! draws it. `compile.rs` belongs to the build script, and is no part of the page.

pub mod block;
pub mod block_editor;
pub mod flood;
pub mod opening_game;
pub mod prediction;
mod reading_position;
pub mod runs;
mod section;
mod tenths;
pub mod trap;
pub mod tree;

pub use reading_position::ReadingPosition;
pub use section::{Chapter, Passage, Section, opening};
pub use tenths::{BinSizes, CAPACITY, LIMIT, LOW_BIN, TENTHS, Tenths, class_of};

#[cfg(test)]
mod tests;
