//! The three budgets. Items that keep the guarantee stay within all of them.

use strum::IntoStaticStr;

use crate::model::{Scale, Ticks};
use crate::online::two_phase::bin::{VALUE_PER_BIN, WEIGHT_PER_BIN};
use crate::online::two_phase::{Bin, Packing};

/// A total that items cannot exceed if they keep the guarantee.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Budget {
    /// The sizes add up to at most 12 a bin.
    Size,
    /// The weights add up to at most 13 a bin.
    Weight,
    /// The values add up to at most 3 a bin.
    Value,
}

impl Budget {
    pub(crate) const ALL: [Self; 3] = [Self::Size, Self::Weight, Self::Value];

    /// The name of the budget: `size`, `weight` or `value`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The most that one offline bin can hold.
    pub(crate) fn allowance(self) -> i32 {
        match self {
            Self::Size => 12,
            Self::Weight => WEIGHT_PER_BIN,
            Self::Value => VALUE_PER_BIN,
        }
    }

    /// What a bin holds beyond the allowance: `s − 12`, `w` or `v`. A value is converted to ticks like the others.
    pub(crate) fn excess_of(self, bin: Bin, scale: Scale) -> Ticks {
        match self {
            Self::Size => bin.s() - scale.of(12),
            Self::Weight => bin.w(scale),
            Self::Value => scale.of(bin.v()),
        }
    }

    /// The budget of all bins together.
    pub(crate) fn limit(self, packing: &Packing) -> Ticks {
        packing.engine.scale().of(self.allowance()) * packing.engine.bins().len() as Ticks
    }

    /// How far the items so far are over the budget, a failed one included.
    pub(crate) fn excess(self, packing: &Packing) -> Ticks {
        let scale = packing.engine.scale();
        let placed: Ticks = packing.engine.bins().iter().map(|&bin| self.excess_of(bin, scale)).sum();
        let Some(size) = packing.failed else { return placed };
        // The failed item has no bin, so it brings no allowance with it.
        let alone = Bin::default().with(size, scale);
        placed + self.excess_of(alone, scale) + scale.of(self.allowance())
    }
}
