//! Some regular bins and an empty one, after items of one size have filled them as far as they can.

use std::ops::RangeInclusive;

use super::{Stack, Tenths};
use crate::online::proof::Budget;

/// The numbers of regular bins that the reader can try.
pub const RATIOS: RangeInclusive<i32> = 1..=5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flood {
    Sevens,
    /// Items just over 9.
    Huge,
}

impl Flood {
    pub const ALL: [Self; 2] = [Self::Sevens, Self::Huge];

    /// The regular bins, then the empty one. A size "just over" a whole number is a tenth over it.
    pub fn block(self, regular: i32) -> Vec<Stack> {
        let (size, in_empty): (Tenths, _) = match self {
            Self::Sevens => (70, 2),
            Self::Huge => (91, 1),
        };
        let mut bins = vec![Stack(vec![41, size]); regular as usize];
        bins.push(Stack(vec![size; in_empty]));
        bins
    }

    /// What the block holds beyond the allowance of its bins.
    pub fn surplus(self, regular: i32, budget: Budget) -> i32 {
        self.block(regular).iter().map(|bin| surplus(bin, budget)).sum()
    }
}

/// What a bin of a flood holds beyond its allowance, with the "just over" left out: it can be as small as one likes.
pub fn surplus(bin: &Stack, budget: Budget) -> i32 {
    bin.excess(budget).div_euclid(10)
}
