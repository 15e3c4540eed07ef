//! A bin in a sketch: sizes that the reader sets by hand, and that belong to no run.

use crate::model::{Class, Scale};
use crate::online::Bin;
use crate::online::proof::Budget;

/// A size or a weight on the paper's scale, times ten.
pub type Tenths = i32;

pub const TENTHS: Scale = Scale { one: 10 };

pub fn class_of(size: Tenths) -> Class {
    TENTHS.class(size.into())
}

/// The items of one bin, from the bottom up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stack(pub Vec<Tenths>);

impl Stack {
    pub fn size(&self) -> Tenths {
        self.0.iter().sum()
    }

    /// The stack's excess, w or v.
    pub fn excess(&self, budget: Budget) -> Tenths {
        let bin = self.0.iter().fold(Bin::default(), |bin, &size| bin.with(size.into(), TENTHS));
        budget.excess_of(bin, TENTHS) as Tenths
    }
}
