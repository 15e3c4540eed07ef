//! Sizes in tenths, for the figures in which the reader sets sizes by hand.

use crate::model::{Class, Scale};
use crate::online::Bin;
use crate::online::proof::Budget;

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

/// The items of one bin, from the bottom up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BinSizes(pub Vec<Tenths>);

impl BinSizes {
    pub fn size(&self) -> Tenths {
        self.0.iter().sum()
    }

    pub fn as_bin(&self) -> Bin {
        self.0.iter().fold(Bin::default(), |bin, &size| bin.with(size.into(), TENTHS))
    }

    /// By how much the bin is over a budget: its size minus 12, its w, or its v.
    pub fn excess(&self, budget: Budget) -> Tenths {
        budget.excess_of(self.as_bin(), TENTHS) as Tenths
    }
}
