//! The modes in which Evasive plays for time, while no item brings about a good situation.
//!
//! Each mode is First Fit on the bins A, B and C, with its own limit for each bin. If no bin takes an item, the
//! next mode tries.

use super::{EvasiveRule, LIMIT};
use crate::model::Ticks;
use crate::online::source_units::SourceUnits;

/// The limit of a bin that a mode does not use. No item fits within it.
const NOT_USED: Ticks = 0;

/// A mode. In the two large modes, `p` is 6 more than the item that ended the mode `Open`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mode {
    Open,
    Large { p: Ticks },
    LargeApart { p: Ticks },
    Standard,
    StandardLate,
    Last,
}

impl Mode {
    /// The most that this mode puts into A, B and C, given the present loads of those bins.
    pub fn limits(self, [a, _, c]: [Ticks; 3], units: SourceUnits) -> [Ticks; 3] {
        let four = units.of(4);
        let full = units.of(LIMIT);
        match self {
            Self::Open => [four, four, NOT_USED],
            Self::Large { p } => [p, four, NOT_USED],
            Self::LargeApart { p } => [p, full, full],
            Self::Standard => [four, units.of(9) + (a + c) / 2, four],
            Self::StandardLate => [four, full, full],
            Self::Last => [full, full, full],
        }
    }

    /// The mode that takes over when this one has no bin for the item. The load of A is `a`.
    pub fn next(self, a: Ticks, item: Ticks, units: SourceUnits) -> Option<Self> {
        match self {
            Self::Open if item > units.of(6) => Some(Self::Large { p: item + units.of(6) }),
            Self::Open => Some(Self::Standard),
            Self::Large { p } if a + item > units.of(LIMIT) => Some(Self::LargeApart { p }),
            Self::Standard => Some(Self::StandardLate),
            Self::Large { .. } | Self::StandardLate => Some(Self::Last),
            Self::LargeApart { .. } | Self::Last => None,
        }
    }

    /// The rule that is reported for an item that this mode has placed.
    pub fn rule(self) -> EvasiveRule {
        match self {
            Self::Open => EvasiveRule::Open,
            Self::Large { .. } => EvasiveRule::Large,
            Self::LargeApart { .. } => EvasiveRule::LargeApart,
            Self::Standard => EvasiveRule::Standard,
            Self::StandardLate => EvasiveRule::StandardLate,
            Self::Last => EvasiveRule::Last,
        }
    }
}
