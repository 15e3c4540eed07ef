//! The three numbers that define a game, and the checks on them and on a player's moves.

use crate::model::{Error, Limits, quoted};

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
        Self::read(&bins.to_string(), &capacity.to_string(), &target.to_string())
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

    /// Checks that each move names a size and a bin of this game. The message counts moves and bins from 1.
    pub(crate) fn check(self, moves: &[Move]) -> Result<(), Error> {
        let Self { bins, capacity, .. } = self;
        for (number, &(size, bin)) in (1_usize..).zip(moves) {
            if !(1..=capacity).contains(&size) {
                return Err(Error::new(format_args!(
                    "Move {number} has an item of size {size}, but sizes go from 1 to {capacity}."
                )));
            }
            if bin >= bins {
                let bin = bin.saturating_add(1);
                return Err(Error::new(format_args!(
                    "Move {number} uses bin {bin}, but the last bin is {bins}."
                )));
            }
        }
        Ok(())
    }
}

/// Reads a whole number above zero. If `text` is anything else, the error calls it by this `name`.
fn read_positive(text: &str, name: &str) -> Result<u32, Error> {
    const RANGE: &str = "a whole number from 1 to 4,294,967,295";
    match text.trim().parse() {
        Ok(number) if number > 0 => Ok(number),
        _ => Err(Error::new(format_args!("The {name} must be {RANGE}, not {}.", quoted(text)))),
    }
}
