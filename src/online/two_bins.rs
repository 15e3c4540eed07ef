//! 4/3 on two bins: bin 1 if it stays within 16, otherwise bin 2.
//!
//! Take the first item that misses bin 1. If bin 1 holds 8 or more, all the rest is at most 16, and fits bin 2.
//! If not, that item exceeds 8, so all other items total less than 16, and fit bin 1.

use super::algorithm::{Online, Placement, by_rule};
use crate::model::{Scale, Ticks};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TwoBins {
    loads: [Ticks; 2],
    limit: Ticks,
}

impl TwoBins {
    pub fn new(_bins: usize, scale: Scale) -> Self {
        Self { loads: [0; 2], limit: scale.of(16) }
    }

    pub(super) fn if_it_fits(&self, bin: usize, size: Ticks) -> Option<usize> {
        (self.loads[bin] + size <= self.limit).then_some(bin)
    }
}

impl Online for TwoBins {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        by_rule("first", self.if_it_fits(0, size)).or_else(|| by_rule("second", self.if_it_fits(1, size)))
    }

    fn apply(&mut self, size: Ticks, choice: Placement) {
        self.loads[choice.bin] += size;
    }
}
