//! Exact sizes, their classes, instances, errors, and an index for First Fit.

mod class;
mod effort;
mod error;
mod fault;
mod fit_index;
mod generate;
mod grid;
mod instance;
mod limits;
mod list;
mod number;
mod numeral;
mod spelling;
#[cfg(feature = "serde")]
mod tick_bytes;

pub use class::{Class, Scale, Ticks};
pub use effort::Effort;
pub use error::{Error, cut_to, quoted};
pub use fault::{Fault, Flaw};
pub use fit_index::FitIndex;
pub use generate::{Mix, generate};
pub use grid::Grid;
pub use instance::Instance;
pub use limits::Limits;
pub use list::{SizeList, write_list};
pub use number::{Number, nearest_float};
pub use numeral::read_number;

#[cfg(test)]
mod tests;
