//! The three numbers that define a game, and the checks on them and on a player's moves.

use super::fault::GameFault;
use crate::model::{Error, Limits};

/// One round of a game: the size of the adversary's item, and the bin that the algorithm put it into.
pub type Move = (u32, usize);

/// The bin stretching game on whole numbers.
///
/// The adversary sends items of sizes from 1 to `capacity`, all of which must together fit into `bins` bins
/// of that capacity. The algorithm places each one before it sees the next. The adversary wins if some load
/// reaches `target`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Game {
    bins: usize,
    capacity: u32,
    target: u32,
}

/// The side that wins a [`Game`], however the other plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Winner {
    /// A load of at least the target can be forced.
    Adversary,
    /// Every load can be kept below the target.
    Algorithm,
}

impl Game {
    /// Makes a game. Returns an error if any of the numbers is zero, or if there are more than 2,000,000
    /// bins.
    pub fn new(bins: usize, capacity: u32, target: u32) -> Result<Self, Error> {
        Ok(Self {
            bins: Limits::LIBRARY.check_bins(bins)?,
            capacity: read_positive(&capacity.to_string(), "capacity")?,
            target: read_positive(&target.to_string(), "target")?,
        })
    }

    /// The number of bins.
    pub fn bins(self) -> usize {
        self.bins
    }

    /// The size of an offline bin, and of the largest item.
    pub fn capacity(self) -> u32 {
        self.capacity
    }

    /// The load that the adversary wants to force.
    pub fn target(self) -> u32 {
        self.target
    }

    /// Like [`Game::new`], but reads the numbers from the text that a user wrote.
    pub(crate) fn read(bins: &str, capacity: &str, target: &str) -> Result<Self, Error> {
        Ok(Self {
            bins: Limits::LIBRARY.read_bins(bins)?,
            capacity: read_positive(capacity, "capacity")?,
            target: read_positive(target, "target")?,
        })
    }

    /// Like [`Game::read`], for the rounded game. Its limit takes the place of the target.
    pub(crate) fn read_rounded(bins: &str, capacity: &str, limit: &str) -> Result<Self, Error> {
        Ok(Self { target: read_positive(limit, "limit")?, ..Self::read(bins, capacity, "1")? })
    }

    /// Checks that each move names a size and a bin of this game.
    pub(crate) fn check(self, moves: &[Move]) -> Result<(), Error> {
        for (index, &(size, bin)) in moves.iter().enumerate() {
            if !(1..=self.capacity).contains(&size) {
                return Err(GameFault::Size { index, size, capacity: self.capacity }.into());
            }
            if bin >= self.bins {
                return Err(GameFault::Bin { index, bin, bins: self.bins }.into());
            }
        }
        Ok(())
    }
}

/// Reads a whole number above zero. If `text` is anything else, the error calls it by this `name`.
fn read_positive(text: &str, name: &'static str) -> Result<u32, GameFault> {
    match text.trim().parse() {
        Ok(number) if number > 0 => Ok(number),
        _ => Err(GameFault::Number { name, text: text.into() }),
    }
}
