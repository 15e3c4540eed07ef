//! A *flood* is a stream of items of one size that fills a block as far as it can.

use std::ops::RangeInclusive;

use crate::online::proof::Budget;
use crate::ui::learn::figures::tenths::{Tenths, class_of, excess, signed_tenths};

/// The numbers of regular bins that the reader can try.
pub const RATIOS: RangeInclusive<i32> = 1..=5;

/// What the first phase has left in each regular bin.
const JUST_OVER_4: Tenths = 41;

#[derive(Clone, Copy, PartialEq)]
pub struct Flood {
    /// The size of its items. A size "just over" a whole number is written as a tenth over it.
    size: Tenths,
    /// How many of them an empty bin takes.
    in_empty_bin: usize,
    pub title: &'static str,
    /// The label of its line in the chart.
    pub label: &'static str,
}

pub const FLOODS: [Flood; 2] = [
    Flood { size: 70, in_empty_bin: 2, title: "A flood of 7s", label: "7s" },
    Flood { size: 91, in_empty_bin: 1, title: "A flood of huge items", label: "huge" },
];

impl Flood {
    /// The flood is drawn in the colour of its items' class.
    pub fn colour(self) -> &'static str {
        class_of(self.size).name()
    }

    /// The items in each bin of a flooded block: the `regular` bins, and then the empty one.
    pub fn block(self, regular: i32) -> Vec<Vec<Tenths>> {
        let mut bins = vec![vec![JUST_OVER_4, self.size]; regular as usize];
        bins.push(vec![self.size; self.in_empty_bin]);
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
pub fn surplus(bin: &[Tenths], budget: Budget) -> i32 {
    excess(bin, budget).div_euclid(10)
}

/// Writes a surplus with its sign.
pub fn signed(surplus: i32) -> String {
    signed_tenths(10 * surplus)
}
