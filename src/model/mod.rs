//! What every other module builds on: exact numbers, item sizes and their classes, instances, and errors.
//!
//! A size has two forms. A [`Number`] is an exact fraction in the user's units, for input and output. [`Ticks`] are
//! whole numbers, with which the algorithms compute. The [`Grid`] of an [`Instance`] converts between the two.

// Numbers in the user's units.
mod float;
mod number;
mod read_number;
mod write_number;

// Sizes as whole numbers.
mod class;
mod grid;
mod scale;
#[cfg(feature = "serde")]
mod tick_bytes;

// Instances.
mod generate;
mod instance;
mod limits;
mod size_list;

// Errors.
mod error;
mod invalid_input;

// Tools for the algorithms and the searches.
mod effort;
mod fit_index;

pub use class::Class;
pub use effort::{Effort, WORK_BETWEEN_CLOCK_READINGS};
pub use error::{Error, cut_to, quoted};
pub use fit_index::FitIndex;
pub use float::nearest_float;
pub use generate::{Mix, generate};
pub use grid::Grid;
pub use instance::Instance;
pub use invalid_input::{Flaw, InvalidInput};
pub use limits::Limits;
pub use number::Number;
pub use read_number::read_number;
pub use scale::{Scale, Ticks};
pub use size_list::{SizeList, write_list};

#[cfg(test)]
pub mod tests;
