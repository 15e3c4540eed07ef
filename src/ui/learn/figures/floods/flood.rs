//! The figure of the floods. A *flood* is a stream of items of one size that fills a block as far as it can.

use std::ops::RangeInclusive;

use crate::online::proof::Budget;
use crate::ui::learn::figures::tenths::{BinSizes, Tenths};

/// The numbers of regular bins that the reader can try.
pub const RATIOS: RangeInclusive<i32> = 1..=5;

/// What the first phase has left in each regular bin.
const JUST_OVER_4: Tenths = 41;

/// The size of a flood's items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flood {
    Sevens,
    /// Items just over 9.
    Huge,
}

impl Flood {
    pub const ALL: [Self; 2] = [Self::Sevens, Self::Huge];

    /// The bins of a flooded block: the `regular` bins, and then the empty one. A size "just over" a whole
    /// number is written as a tenth over it.
    pub fn block(self, regular: i32) -> Vec<BinSizes> {
        let (size, count_in_empty_bin): (Tenths, _) = match self {
            Self::Sevens => (70, 2),
            Self::Huge => (91, 1),
        };
        let mut bins = vec![BinSizes(vec![JUST_OVER_4, size]); regular as usize];
        bins.push(BinSizes(vec![size; count_in_empty_bin]));
        bins
    }

    /// By how much the flooded block is over a budget. A negative surplus means that the block holds too
    /// little.
    pub fn surplus(self, regular: i32, budget: Budget) -> i32 {
        self.block(regular).iter().map(|bin| surplus(bin, budget)).sum()
    }
}

/// By how much one bin is over a budget, rounded down. The "just over" is dropped, because it can be as small
/// as one likes.
pub fn surplus(bin: &BinSizes, budget: Budget) -> i32 {
    bin.excess(budget).div_euclid(10)
}
