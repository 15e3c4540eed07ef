//! The article without a browser: its sections, its runs, and what its figures compute.

pub mod block;
pub mod bounds;
pub mod flood;
pub mod floor;
pub mod offline_bin;
mod place;
pub mod prediction;
pub mod regret;
pub mod runs;
mod section;
pub mod squeeze;
mod stack;
pub mod trap;

pub use place::Place;
pub use section::Section;
pub use stack::{Measure, Stack, TENTHS, Tenths, class_of};

#[cfg(test)]
mod tests;
