//! 11/7, after Kellerer and Kotov: an outline of their first phase, with a second phase of our own. It is tested
//! but not proved.
//!
//! The capacity is 14 and the limit 22.

use super::algorithm::{Online, Placement, by_rule};
use super::lineup::Lineup;
use super::two_phase::in_blocks;
use super::units::Units;
use crate::model::{FitIndex, Scale, Ticks};

/// The kind of an item by its size, and of a bin by its load in the first phase.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Empty,
    Small,
    Medium,
    Large,
    Closed,
}

fn kind(size: Ticks, units: Units) -> Kind {
    match size {
        0 => Kind::Empty,
        _ if size <= units.of(8) => Kind::Small,
        _ if size <= units.of(11) => Kind::Medium,
        _ if size <= units.of(14) => Kind::Large,
        _ => Kind::Closed,
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum KellererKotov {
    First(FirstPhase),
    Second(Units, Lineup),
}

impl KellererKotov {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self::First(FirstPhase::new(bins, Units::new(14, scale)))
    }
}

impl Online for KellererKotov {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        match self {
            Self::First(bins) => bins.choose(bins.units.measure(size)),
            Self::Second(units, list) => {
                let x = units.measure(size);
                match kind(x, *units) {
                    Kind::Large => by_rule("from-end", list.last_at_most(units.of(22) - x)),
                    _ => by_rule("from-start", list.first_at_most(units.of(22) - x)),
                }
            }
        }
    }

    fn apply(&mut self, size: Ticks, Placement { bin, .. }: Placement) {
        match self {
            Self::First(bins) => {
                bins.add(bin, bins.units.measure(size));
                if bins.count(Kind::Small) >= 3 * bins.count(Kind::Empty) {
                    *self = Self::Second(bins.units, bins.list());
                }
            }
            Self::Second(units, list) => list.add(bin, units.measure(size)),
        }
    }

    fn handover(&self) -> Option<Vec<usize>> {
        match self {
            Self::First(_) => None,
            Self::Second(_, list) => Some(list.bins().to_vec()),
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct FirstPhase {
    units: Units,
    loads: Vec<Ticks>,
    /// The number of bins of each kind. Bins are opened in order, so the empty ones are the last.
    counts: [usize; 5],
    small: FitIndex,
    /// The small bins again, with their loads negated, so that the fullest is the lightest.
    negated: FitIndex,
    medium: Option<usize>,
    large: FitIndex,
}

impl FirstPhase {
    fn new(bins: usize, units: Units) -> Self {
        let [small, negated, large] = [(); 3].map(|()| FitIndex::vacant(bins));
        Self { units, loads: vec![0; bins], counts: [bins, 0, 0, 0, 0], small, negated, medium: None, large }
    }

    fn count(&self, kind: Kind) -> usize {
        self.counts[kind as usize]
    }

    /// While the phase lasts there is an empty bin.
    fn choose(&self, x: Ticks) -> Option<Placement> {
        match kind(x, self.units) {
            Kind::Small => by_rule("small-to-large", self.large.first_at_most(self.units.of(14)))
                .or_else(|| by_rule("small-to-small", self.small.first_at_most(self.units.of(8) - x))),
            Kind::Medium => by_rule("medium-to-medium", self.medium),
            _ => by_rule("large-to-small", self.negated.lightest()),
        }
        .or_else(|| by_rule("to-empty", Some(self.loads.len() - self.count(Kind::Empty))))
    }

    fn add(&mut self, bin: usize, x: Ticks) {
        let load = self.loads[bin] + x;
        let (before, after) = (kind(self.loads[bin], self.units), kind(load, self.units));
        self.loads[bin] = load;
        self.counts[before as usize] -= 1;
        self.counts[after as usize] += 1;
        self.small.set_if(after == Kind::Small, bin, load);
        self.negated.set_if(after == Kind::Small, bin, -load);
        self.large.set_if(after == Kind::Large, bin, load);
        if before == Kind::Medium || after == Kind::Medium {
            self.medium = (after == Kind::Medium).then_some(bin);
        }
    }

    /// The second phase's list. With a large bin there is no small or empty one.
    fn list(&self) -> Lineup {
        let bins = 0..self.loads.len();
        let of = |wanted| bins.clone().filter(|&bin| kind(self.loads[bin], self.units) == wanted).collect();
        let [large, medium, small, empty]: [Vec<usize>; 4] =
            [Kind::Large, Kind::Medium, Kind::Small, Kind::Empty].map(of);
        let (light, others): (Vec<usize>, Vec<usize>) =
            small.into_iter().partition(|&bin| self.loads[bin] <= self.units.of(4));
        let small = [light, others].concat();

        let mut list = Lineup::new(bins.len());
        for bin in [large, medium, in_blocks(3, &small, &empty)].concat() {
            list.join(bin, self.loads[bin]);
        }
        list
    }
}
