//! What can be wrong with a game's numbers or its moves, and the sentences that say so.

use crate::model::{Error, quoted};

const RANGE: &str = "a whole number from 1 to 4,294,967,295";

/// Why a game or a list of moves was refused. Moves and bins count from 0 here, and from 1 in the sentences.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GameFault {
    /// `name` is that of the capacity, the target or the limit.
    #[error("The {name} must be {RANGE}, not {}.", quoted(text))]
    Number { name: &'static str, text: String },
    #[error("Move {} has an item of size {size}, but sizes go from 1 to {capacity}.", index + 1)]
    Size { index: usize, size: u32, capacity: u32 },
    #[error("Move {} uses bin {}, but the last bin is {bins}.", index + 1, bin.saturating_add(1))]
    Bin { index: usize, bin: usize, bins: usize },
}

impl From<GameFault> for Error {
    fn from(fault: GameFault) -> Self {
        Self::new(fault)
    }
}
