//! What a number in a file can be, and how much speaks for that.

use crate::model::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    Size,
    /// Of a column: how often each size comes. Of a single number: how many sizes there are.
    Count,
    Capacity,
    Bins,
    Unused,
}

/// From the strongest to the weakest. Among rivals, at most one is stated or usual.
#[derive(Clone)]
pub enum Ground {
    /// The file says so.
    Stated,
    Usual,
    /// Nothing tells it from a rival. The error asks which is meant.
    Open(Error),
    /// It is offered, and never taken unasked.
    Possible,
}

impl Ground {
    pub fn rank(&self) -> u8 {
        match self {
            Self::Stated => 0,
            Self::Usual => 1,
            Self::Open(_) => 2,
            Self::Possible => 3,
        }
    }

    pub fn is_taken(&self) -> bool {
        matches!(self, Self::Stated | Self::Usual)
    }

    /// A reading is as strong as its weakest step.
    pub fn and(&self, other: &Self) -> Self {
        if other.rank() > self.rank() { other.clone() } else { self.clone() }
    }
}
