//! A stretch of 4/3 on two bins. An item goes into the first bin if that bin stays within 16, and otherwise into
//! the second. The capacity is 12, so all items together are at most 24.
//!
//! To see that this never fails, take the first item that does not fit into the first bin. If that bin holds 8 or
//! more, then everything else is at most 16 and fits into the second bin. If not, then the item is over 8, so all
//! other items together are less than 16 and fit into the first bin.

use strum::IntoStaticStr;

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use crate::model::{Scale, Ticks};

/// Which of the two bins took the item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TwoBinsRule {
    First,
    Second,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TwoBins {
    loads: [Ticks; 2],
    limit: Ticks,
}

impl TwoBins {
    pub fn new(_bins: usize, scale: Scale) -> Self {
        Self { loads: [0; 2], limit: scale.of(16) }
    }

    /// Tries the item in the bin of one rule.
    pub(super) fn try_rule(&self, rule: TwoBinsRule, size: Ticks) -> Option<Placement> {
        let bin = match rule {
            TwoBinsRule::First => 0,
            TwoBinsRule::Second => 1,
        };
        let fits = self.loads[bin] + size <= self.limit;
        fits.then_some(Placement { bin, rule: AnyRule::TwoBins(rule) })
    }
}

impl Online for TwoBins {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        self.try_rule(TwoBinsRule::First, size).or_else(|| self.try_rule(TwoBinsRule::Second, size))
    }

    fn apply(&mut self, size: Ticks, placement: Placement) {
        self.loads[placement.bin] += size;
    }
}
