//! Sizes in tenths, for the figures in which the reader sets sizes by hand.

use crate::model::{Class, Scale};
use crate::online::Bin;
use crate::online::proof::Budget;
use crate::ui::words::numbers::{readable, signed};

/// A size or a weight on the paper's scale, times ten.
pub type Tenths = i32;

/// The scale on which one tick is a tenth.
pub const TENTHS: Scale = Scale { one: 10 };

/// The most that a low bin of the first phase holds.
pub const LOW_BIN: Tenths = 60;
/// The most that an offline bin holds.
pub const CAPACITY: Tenths = 120;
/// The most that an online bin holds.
pub const LIMIT: Tenths = 180;

pub fn class_of(size: Tenths) -> Class {
    TENTHS.class(size.into())
}

/// A bin with items of these sizes.
pub fn bin_of(sizes: &[Tenths]) -> Bin {
    sizes.iter().fold(Bin::default(), |bin, &size| bin.with(size.into(), TENTHS))
}

/// By how much a bin with these items is over a budget: its size minus 12, its w, or its v.
pub fn excess(sizes: &[Tenths], budget: Budget) -> Tenths {
    budget.excess_of(bin_of(sizes), TENTHS) as Tenths
}

/// Writes 45 tenths as `4.5`.
pub fn tenths(size: Tenths) -> String {
    readable(TENTHS.number(size.into()))
}

/// Writes 45 tenths as `+4.5`.
pub fn signed_tenths(weight: Tenths) -> String {
    signed(TENTHS.number(weight.into()))
}
