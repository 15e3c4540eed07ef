//! A stretch of 13/8, after Azar and Regev. The rules are reconstructed, and they are tested but not proved.
//!
//! This file calls the capacity 8, so the limit is 13. A bin is *short* while its load is at most 5, and *tall*
//! after that.

use strum::{IntoStaticStr, VariantArray};

use super::algorithm::Online;
use super::ordered_bins::OrderedBins;
use super::placement::{AnyRule, Placement};
use super::source_units::SourceUnits;
use crate::model::{FitIndex, Scale, Ticks};

const CAPACITY: Ticks = 8;
const LIMIT: Ticks = 13;

/// The rules, in the order in which they are tried. Their names are their numbers in `docs/rivals.md`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
pub enum AzarRegevRule {
    /// Take a bin in use that stays within 2.
    #[strum(serialize = "1")]
    StaysWithin2,
    /// Take a bin over 2 that stays within 5.
    #[strum(serialize = "2")]
    StaysWithin5,
    /// Take an empty bin, if the item is at most 2.
    #[strum(serialize = "3")]
    SmallToEmpty,
    /// Take the emptiest bin, if that bin stays within 5.
    #[strum(serialize = "4")]
    EmptiestStaysShort,
    /// Of the tall bins with room, take the one that has been tall longest.
    #[strum(serialize = "5")]
    OldestTall,
    /// Take the emptiest short bin, which becomes tall.
    #[strum(serialize = "6")]
    EmptiestBecomesTall,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct AzarRegev {
    units: SourceUnits,
    /// The loads of all short bins, including the empty ones.
    short: FitIndex,
    /// The loads of the short bins that are in use and hold at most 2.
    up_to_2: FitIndex,
    /// The loads of the short bins that hold more than 2.
    over_2: FitIndex,
    /// The tall bins, in the order in which they became tall.
    tall: OrderedBins,
}

impl AzarRegev {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self {
            units: SourceUnits::new(CAPACITY, scale),
            short: FitIndex::new(vec![0; bins]),
            up_to_2: FitIndex::vacant(bins),
            over_2: FitIndex::vacant(bins),
            tall: OrderedBins::with_room_for(bins),
        }
    }

    /// The bin that one rule finds for the item, if the rule finds any.
    pub(super) fn try_rule(&self, rule: AzarRegevRule, size: Ticks) -> Option<Placement> {
        use AzarRegevRule::*;
        let item = self.units.item(size);
        // A bin stays within `limit` if it holds at most this much before the item.
        let most_before = |limit| self.units.of(limit) - item;
        let bin = match rule {
            StaysWithin2 => self.up_to_2.first_at_most(most_before(2)),
            StaysWithin5 => self.over_2.first_at_most(most_before(5)),
            SmallToEmpty if item <= self.units.of(2) => self.short.first_at_most(0),
            SmallToEmpty => None,
            EmptiestStaysShort => self.short.lightest().filter(|&bin| self.short.load(bin) <= most_before(5)),
            OldestTall => self.tall.first_at_most(most_before(LIMIT)),
            EmptiestBecomesTall => self.short.lightest(),
        }?;
        Some(Placement { bin, rule: AnyRule::AzarRegev(rule) })
    }

    /// Adds an item to a short bin, and moves the bin to the indexes that its new load belongs in.
    fn add_to_short_bin(&mut self, bin: usize, item: Ticks) {
        let load = self.short.load(bin) + item;
        let is_within_2 = load <= self.units.of(2);
        let is_short = load <= self.units.of(5);
        self.short.set_or_vacate(bin, is_short.then_some(load));
        self.up_to_2.set_or_vacate(bin, is_within_2.then_some(load));
        self.over_2.set_or_vacate(bin, (is_short && !is_within_2).then_some(load));
        if !is_short {
            self.tall.push(bin, load);
        }
    }
}

impl Online for AzarRegev {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        AzarRegevRule::VARIANTS.iter().find_map(|&rule| self.try_rule(rule, size))
    }

    fn apply(&mut self, size: Ticks, placement: Placement) {
        let item = self.units.item(size);
        if self.short.is_occupied(placement.bin) {
            self.add_to_short_bin(placement.bin, item);
        } else {
            self.tall.add(placement.bin, item);
        }
    }
}
