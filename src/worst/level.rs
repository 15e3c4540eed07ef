//! The bins on which a rule is judged.

use crate::game::shapes::{Room, ShapeNumbering};
use crate::model::{Error, quoted};

const MOST_BINS: u32 = 50;
const LARGEST_CAPACITY: u32 = 500;
/// The search lists every offline packing before it begins, so their number is limited too.
const MOST_PACKINGS: usize = 200_000;

/// A number of bins and their offline capacity, which together are small enough to search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Level {
    bins: usize,
    capacity: u32,
}

impl Level {
    /// The levels that the page offers.
    pub const LADDER: [Self; 5] = [
        Self { bins: 2, capacity: 12 },
        Self { bins: 3, capacity: 12 },
        Self { bins: 3, capacity: 14 },
        Self { bins: 4, capacity: 8 },
        Self { bins: 4, capacity: 12 },
    ];

    pub fn new(bins: usize, capacity: u32) -> Result<Self, Error> {
        Self::read(&bins.to_string(), &capacity.to_string())
    }

    /// A level from what a user wrote.
    pub fn read(bins: &str, capacity: &str) -> Result<Self, Error> {
        let bins = read_whole("The number of bins", bins, MOST_BINS)? as usize;
        let capacity = read_whole("The capacity", capacity, LARGEST_CAPACITY)?;
        let packings = ShapeNumbering::new(bins, capacity as Room);
        if packings.is_none_or(|packings| packings.count() > MOST_PACKINGS) {
            return Err(Error::new(format_args!(
                "{bins} bins of {capacity} are too large to search. Try fewer bins or a smaller capacity."
            )));
        }
        Ok(Self { bins, capacity })
    }

    pub fn bins(self) -> usize {
        self.bins
    }

    pub fn capacity(self) -> u32 {
        self.capacity
    }

    /// The total size of the items when every offline bin is full.
    pub fn full_total(self) -> usize {
        self.bins * self.capacity as usize
    }
}

fn read_whole(subject: &str, text: &str, most: u32) -> Result<u32, Error> {
    let number = text.trim().parse().ok().filter(|number| (1..=most).contains(number));
    number.ok_or_else(|| {
        Error::new(format_args!(
            "{subject} must be a whole number from 1 to {most} to search for a worst case, not {}.",
            quoted(text)
        ))
    })
}
