//! What can be wrong with a game's numbers or its moves, and the sentences that say so.

use std::fmt;

use crate::model::{Error, quoted};

/// Why a game or a list of moves was refused. Moves and bins count from 0 here, and from 1 in the sentences.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GameFault {
    /// This text is not a valid capacity.
    Capacity(String),
    /// This text is not a valid target.
    Target(String),
    /// The move at `index` has an item of size zero, or one above the capacity.
    Size { index: usize, size: u32, capacity: u32 },
    /// The move at `index` uses a bin that the game does not have.
    Bin { index: usize, bin: usize, bins: usize },
}

impl fmt::Display for GameFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const RANGE: &str = "a whole number from 1 to 4,294,967,295";
        match self {
            Self::Capacity(text) => write!(f, "The capacity must be {RANGE}, not {}.", quoted(text)),
            Self::Target(text) => write!(f, "The target must be {RANGE}, not {}.", quoted(text)),
            Self::Size { index, size, capacity } => {
                write!(f, "Move {} has an item of size {size}, but sizes go from 1 to {capacity}.", index + 1)
            }
            Self::Bin { index, bin, bins } => {
                let bin_from_one = bin.saturating_add(1);
                write!(f, "Move {} uses bin {bin_from_one}, but the last bin is {bins}.", index + 1)
            }
        }
    }
}

impl From<GameFault> for Error {
    fn from(fault: GameFault) -> Self {
        Self::new(fault)
    }
}
