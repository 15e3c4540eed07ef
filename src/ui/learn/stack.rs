//! A bin in a sketch: sizes that the reader sets by hand, and that belong to no run.

use crate::model::{Class, Number, Scale};
use crate::online::Bin;

/// A size or a weight on the paper's scale, times ten.
pub type Tenths = i32;

pub const TENTHS: Scale = Scale { one: 10 };

pub fn class_of(size: Tenths) -> Class {
    TENTHS.class(size.into())
}

/// A way to add up items.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Size,
    /// The number of items over 6.
    Count,
    Weight,
    Value,
}

impl Measure {
    pub const ALL: [Self; 4] = [Self::Size, Self::Count, Self::Weight, Self::Value];

    /// The most that an offline bin holds.
    pub fn allowance(self) -> i32 {
        match self {
            Self::Size => 12,
            Self::Count => 1,
            Self::Weight => 13,
            Self::Value => 3,
        }
    }

    /// What the items of `bin` add up to, in ticks of `scale`.
    pub fn of(self, bin: Bin, scale: Scale) -> i128 {
        match self {
            Self::Size => bin.s(),
            Self::Count => scale.of(bin.k()),
            Self::Weight => bin.w(scale) + scale.of(self.allowance()),
            Self::Value => scale.of(bin.v() + self.allowance()),
        }
    }

    /// What these bins hold beyond their allowance.
    pub fn spared(self, bins: &[Bin], scale: Scale) -> Number {
        scale.number(bins.iter().map(|&bin| self.of(bin, scale) - scale.of(self.allowance())).sum())
    }
}

/// The items of one bin, from the bottom up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stack(pub Vec<Tenths>);

impl Stack {
    pub fn size(&self) -> Tenths {
        self.0.iter().sum()
    }

    pub fn total(&self, measure: Measure) -> Tenths {
        let bin = self.0.iter().fold(Bin::default(), |bin, &size| bin.with(size.into(), TENTHS));
        measure.of(bin, TENTHS) as Tenths
    }

    /// This stack with one more item on top.
    pub fn with(&self, size: Tenths) -> Self {
        Self([&self.0[..], &[size]].concat())
    }
}
