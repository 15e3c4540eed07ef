//! A stretch of 11/7, after Kellerer and Kotov. The first phase follows an outline of theirs, and the second phase
//! is our own. The rules are tested but not proved.
//!
//! This file calls the capacity 14, so the limit is 22.

use strum::{EnumCount, IntoStaticStr};

use super::algorithm::Online;
use super::ordered_bins::OrderedBins;
use super::placement::{AnyRule, Placement};
use super::source_units::SourceUnits;
use super::two_phase::in_blocks;
use crate::model::{FitIndex, Scale, Ticks};

const CAPACITY: Ticks = 14;
const LIMIT: Ticks = 22;
/// The largest size of a small item or bin.
const SMALL_UP_TO: Ticks = 8;
/// The largest size of a medium item or bin.
const MEDIUM_UP_TO: Ticks = 11;
/// The first phase ends when there are this many small bins for each empty one.
const SMALL_PER_EMPTY: usize = 3;

/// The five rules of the first phase, and then the two of the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum KellererKotovRule {
    /// A small item joins a large bin.
    SmallToLarge,
    /// A small item joins a small bin that stays small.
    SmallToSmall,
    /// A medium item joins the medium bin.
    MediumToMedium,
    /// A large item joins the fullest small bin.
    LargeToSmall,
    /// Any item opens an empty bin.
    ToEmpty,
    /// A large item goes by First Fit from the end of the list.
    FromEnd,
    /// Any other item goes by First Fit from the start of the list.
    FromStart,
}

impl KellererKotovRule {
    /// Makes a placement of the bin that this rule has found, if the rule has found one.
    fn with_bin(self, bin: Option<usize>) -> Option<Placement> {
        Some(Placement { bin: bin?, rule: AnyRule::KellererKotov(self) })
    }
}

/// The class of an item by its size, or of a bin by its load in the first phase.
#[derive(Clone, Copy, PartialEq, Eq, EnumCount)]
enum SizeClass {
    Empty,
    Small,
    Medium,
    Large,
    /// The bin holds more than the capacity, and gets no further item.
    Closed,
}

impl SizeClass {
    fn of(size: Ticks, units: SourceUnits) -> Self {
        match size {
            0 => Self::Empty,
            _ if size <= units.of(SMALL_UP_TO) => Self::Small,
            _ if size <= units.of(MEDIUM_UP_TO) => Self::Medium,
            _ if size <= units.of(CAPACITY) => Self::Large,
            _ => Self::Closed,
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum KellererKotov {
    FirstPhase(BinsByClass),
    SecondPhase { units: SourceUnits, list: OrderedBins },
}

impl KellererKotov {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self::FirstPhase(BinsByClass::new(bins, SourceUnits::new(CAPACITY, scale)))
    }
}

impl Online for KellererKotov {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        match self {
            Self::FirstPhase(bins) => choose_in_first_phase(bins, bins.units.item(size)),
            Self::SecondPhase { units, list } => choose_in_second_phase(list, units.item(size), *units),
        }
    }

    fn apply(&mut self, size: Ticks, placement: Placement) {
        match self {
            Self::FirstPhase(bins) => {
                bins.add(placement.bin, bins.units.item(size));
                if bins.count(SizeClass::Small) >= SMALL_PER_EMPTY * bins.count(SizeClass::Empty) {
                    *self = Self::SecondPhase { units: bins.units, list: list_for_second_phase(bins) };
                }
            }
            Self::SecondPhase { units, list } => list.add(placement.bin, units.item(size)),
        }
    }

    fn second_phase_list(&self) -> Option<&[usize]> {
        match self {
            Self::FirstPhase(_) => None,
            Self::SecondPhase { list, .. } => Some(list.as_slice()),
        }
    }
}

fn choose_in_first_phase(bins: &BinsByClass, item: Ticks) -> Option<Placement> {
    use KellererKotovRule::*;
    let in_a_used_bin = match SizeClass::of(item, bins.units) {
        SizeClass::Small => SmallToLarge
            .with_bin(bins.first_large())
            .or_else(|| SmallToSmall.with_bin(bins.first_that_stays_small(item))),
        SizeClass::Medium => MediumToMedium.with_bin(bins.medium),
        _ => LargeToSmall.with_bin(bins.fullest_small()),
    };
    in_a_used_bin.or_else(|| ToEmpty.with_bin(Some(bins.first_empty())))
}

/// Lists the large bins, the medium bin, and then the small and empty bins in blocks. A small bin that is at most
/// half full goes before the other small bins. If there is a large bin, then there is no small or empty one.
fn list_for_second_phase(bins: &BinsByClass) -> OrderedBins {
    let is_light = |&bin: &usize| bins.loads[bin] <= bins.units.of(SMALL_UP_TO / 2);
    let (light, others): (Vec<usize>, Vec<usize>) =
        bins.of_class(SizeClass::Small).into_iter().partition(is_light);
    let small = [light, others].concat();
    let blocks = in_blocks(SMALL_PER_EMPTY, &small, &bins.of_class(SizeClass::Empty));
    let order = [bins.of_class(SizeClass::Large), bins.of_class(SizeClass::Medium), blocks].concat();
    OrderedBins::new(order, bins.loads.len(), |bin| bins.loads[bin])
}

fn choose_in_second_phase(list: &OrderedBins, item: Ticks, units: SourceUnits) -> Option<Placement> {
    let most_before = units.of(LIMIT) - item;
    match SizeClass::of(item, units) {
        SizeClass::Large => KellererKotovRule::FromEnd.with_bin(list.last_at_most(most_before)),
        _ => KellererKotovRule::FromStart.with_bin(list.first_at_most(most_before)),
    }
}

/// The bins of the first phase, indexed so that each rule finds its bin in O(log m).
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BinsByClass {
    units: SourceUnits,
    loads: Vec<Ticks>,
    /// The number of bins of each class.
    counts: [usize; SizeClass::COUNT],
    small: FitIndex,
    /// The small bins again, with their loads negated. The lightest bin of this index is the fullest small bin.
    small_negated: FitIndex,
    /// There is at most one medium bin, because a second medium item closes it.
    medium: Option<usize>,
    large: FitIndex,
}

impl BinsByClass {
    fn new(bins: usize, units: SourceUnits) -> Self {
        let mut counts = [0; SizeClass::COUNT];
        counts[SizeClass::Empty as usize] = bins;
        Self {
            units,
            loads: vec![0; bins],
            counts,
            small: FitIndex::vacant(bins),
            small_negated: FitIndex::vacant(bins),
            medium: None,
            large: FitIndex::vacant(bins),
        }
    }

    fn class_of(&self, bin: usize) -> SizeClass {
        SizeClass::of(self.loads[bin], self.units)
    }

    fn count(&self, class: SizeClass) -> usize {
        self.counts[class as usize]
    }

    fn of_class(&self, class: SizeClass) -> Vec<usize> {
        (0..self.loads.len()).filter(|&bin| self.class_of(bin) == class).collect()
    }

    fn first_large(&self) -> Option<usize> {
        self.large.first_at_most(self.units.of(CAPACITY))
    }

    fn first_that_stays_small(&self, item: Ticks) -> Option<usize> {
        self.small.first_at_most(self.units.of(SMALL_UP_TO) - item)
    }

    fn fullest_small(&self) -> Option<usize> {
        self.small_negated.lightest()
    }

    /// Bins are opened in order, so the empty ones are the last. The first phase ends before they run out.
    fn first_empty(&self) -> usize {
        self.loads.len() - self.count(SizeClass::Empty)
    }

    /// Adds an item to a bin, and moves the bin to the index of its new class.
    fn add(&mut self, bin: usize, item: Ticks) {
        let old_class = self.class_of(bin);
        self.loads[bin] += item;
        let new_class = self.class_of(bin);
        self.counts[old_class as usize] -= 1;
        self.counts[new_class as usize] += 1;

        let load = self.loads[bin];
        let is_small = new_class == SizeClass::Small;
        self.small.set_or_vacate(bin, is_small.then_some(load));
        self.small_negated.set_or_vacate(bin, is_small.then_some(-load));
        self.large.set_or_vacate(bin, (new_class == SizeClass::Large).then_some(load));
        if new_class == SizeClass::Medium {
            self.medium = Some(bin);
        } else if old_class == SizeClass::Medium {
            self.medium = None;
        }
    }
}
