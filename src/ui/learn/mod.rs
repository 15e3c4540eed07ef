//! The article without a browser: its sections, its runs, and what its figures compute.
//!
//! `compile.rs` belongs to the build script, and is no part of the page.

pub mod block;
pub mod flood;
mod place;
pub mod prediction;
pub mod regret;
pub mod runs;
mod section;
pub mod squeeze;
mod stack;
pub mod trap;
pub mod tree;

pub use place::Place;
pub use section::{Chapter, Passage, Section, opening};
pub use stack::{Stack, TENTHS, Tenths, class_of};

#[cfg(test)]
mod tests;
