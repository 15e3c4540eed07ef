//! 13/8, after Azar and Regev. The rules are reconstructed, and tested but not proved.
//!
//! The capacity is 8 and the limit 13. A bin is *short* up to a load of 5, and *tall* above.

use super::algorithm::{Online, Placement, by_rule};
use super::lineup::Lineup;
use super::units::Units;
use crate::model::{FitIndex, Scale, Ticks};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct AzarRegev {
    units: Units,
    /// The short bins, the empty ones among them.
    short: FitIndex,
    /// The short bins with a load in (0, 2], and those with more.
    up_to_2: FitIndex,
    over_2: FitIndex,
    /// The tall bins, in the order in which they became tall.
    tall: Lineup,
}

impl AzarRegev {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self {
            units: Units::new(8, scale),
            short: FitIndex::new(vec![0; bins]),
            up_to_2: FitIndex::vacant(bins),
            over_2: FitIndex::vacant(bins),
            tall: Lineup::new(bins),
        }
    }

    /// What each rule finds, in their order.
    pub(super) fn rules(&self, size: Ticks) -> [Option<Placement>; 6] {
        let room = |limit| self.units.of(limit) - self.units.measure(size);
        let lightest = self.short.lightest();
        [
            by_rule("1", self.up_to_2.first_at_most(room(2))),
            by_rule("2", self.over_2.first_at_most(room(5))),
            by_rule("3", lightest.filter(|&bin| self.short.load(bin) == 0 && room(2) >= 0)),
            by_rule("4", lightest.filter(|&bin| self.short.load(bin) <= room(5))),
            by_rule("5", self.tall.first_at_most(room(13))),
            by_rule("6", lightest),
        ]
    }
}

impl Online for AzarRegev {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        self.rules(size).into_iter().flatten().next()
    }

    fn apply(&mut self, size: Ticks, Placement { bin, .. }: Placement) {
        let x = self.units.measure(size);
        if !self.short.holds(bin) {
            return self.tall.add(bin, x);
        }
        let load = self.short.load(bin) + x;
        let (is_low, is_short) = (load <= self.units.of(2), load <= self.units.of(5));
        self.short.set_if(is_short, bin, load);
        self.up_to_2.set_if(is_low, bin, load);
        self.over_2.set_if(is_short && !is_low, bin, load);
        if !is_short {
            self.tall.join(bin, load);
        }
    }
}
