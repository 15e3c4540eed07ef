//! The game's parameters.

use super::fault::Fault;
use crate::model::{Error, Limits};

/// An item's size, and the bin that it was put into.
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
    /// Refuses a zero, and more than 2,000,000 bins.
    pub fn new(bins: usize, capacity: u32, target: u32) -> Result<Self, Error> {
        Ok(Self {
            bins: Limits::LIBRARY.check_bins(bins)?,
            capacity: read_whole(&capacity.to_string(), Fault::Capacity)?,
            target: read_whole(&target.to_string(), Fault::Target)?,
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

    /// Like [`Game::new`], from what a user wrote.
    pub(crate) fn read(bins: &str, capacity: &str, target: &str) -> Result<Self, Error> {
        let bins = Limits::LIBRARY.read_bins(bins)?;
        Ok(Self {
            bins,
            capacity: read_whole(capacity, Fault::Capacity)?,
            target: read_whole(target, Fault::Target)?,
        })
    }

    /// Checks that each move names a size and a bin of this game.
    pub(crate) fn check(self, moves: &[Move]) -> Result<(), Error> {
        for (index, &(size, bin)) in moves.iter().enumerate() {
            if !(1..=self.capacity).contains(&size) {
                return Err(Fault::Size { index, size, capacity: self.capacity }.into());
            }
            if bin >= self.bins {
                return Err(Fault::Bin { index, bin, bins: self.bins }.into());
            }
        }
        Ok(())
    }
}

fn read_whole(text: &str, fault: fn(String) -> Fault) -> Result<u32, Fault> {
    text.trim().parse().ok().filter(|&number| number > 0).ok_or_else(|| fault(text.into()))
}
