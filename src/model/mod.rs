//! Exact sizes, item classes, bins with `s`, `w` and `v`, and instances.

mod bin;
mod class;
mod effort;
mod error;
mod generate;
mod grid;
mod instance;
mod limits;
mod list;
mod number;
mod numeral;
mod spelling;

pub use bin::{Bin, BinType};
pub use class::{Class, Scale, Ticks};
pub use effort::Effort;
pub use error::{Error, cut_to, quoted};
pub use generate::{Mix, generate};
pub use grid::Grid;
pub use instance::Instance;
pub use limits::Limits;
pub use list::{SizeList, write_list};
pub use number::Number;
pub use numeral::read_number;

#[cfg(test)]
mod tests;
