//! What can be wrong with a game or its moves, as data, and the one place where that is put into words.

use std::fmt;

use crate::model::{Error, quoted};

/// An `index` counts moves from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Capacity(String),
    Target(String),
    Size { index: usize, size: u32, capacity: u32 },
    Bin { index: usize, bin: usize, bins: usize },
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const RANGE: &str = "a whole number from 1 to 4,294,967,295";
        match self {
            Self::Capacity(text) => write!(f, "The capacity must be {RANGE}, not {}.", quoted(text)),
            Self::Target(text) => write!(f, "The target must be {RANGE}, not {}.", quoted(text)),
            Self::Size { index, size, capacity } => {
                write!(f, "Move {} has an item of size {size}, but sizes go from 1 to {capacity}.", index + 1)
            }
            Self::Bin { index, bin, bins } => {
                write!(
                    f,
                    "Move {} uses bin {}, but the last bin is {bins}.",
                    index + 1,
                    bin.saturating_add(1)
                )
            }
        }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::new(fault)
    }
}
