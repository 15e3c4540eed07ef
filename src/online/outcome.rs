//! What any algorithm has made of some items.

use super::algorithm::{Online, Placement};
use crate::model::{Grid, Instance, Number, Ticks};

/// Where an algorithm put the items. See [`pack_with`](crate::pack_with).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub(crate) grid: Grid,
    /// The bin and the rule of each placed item.
    pub(crate) placed: Vec<Placement>,
    /// Each bin's load.
    pub(crate) load_ticks: Vec<Ticks>,
    /// The size of the item after the placed ones, if it fitted nowhere.
    pub(crate) failed: Option<Ticks>,
    pub(crate) handover: Option<Handover>,
    pub(super) limit: Option<Number>,
}

/// What a first phase leaves to the second.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Handover {
    /// The number of items that the first phase has placed.
    pub old_items: usize,
    /// The bins that the second phase uses, in the order of its list.
    pub list: Vec<usize>,
}

impl Outcome {
    /// Gives `sizes` to an algorithm that has just been set up for `instance`, until one fits nowhere.
    pub(super) fn of(mut algorithm: impl Online, instance: &Instance, sizes: &[Ticks]) -> Self {
        let (mut placed, mut load_ticks, mut handover) = (Vec::new(), vec![0; instance.bins()], None);
        for &size in sizes {
            let Some(placement): Option<Placement> = algorithm.place(size).map(Into::into) else { break };
            placed.push(placement);
            load_ticks[placement.bin] += size;
            if handover.is_none() {
                handover = algorithm.handover().map(|list| Handover { old_items: placed.len(), list });
            }
        }
        let failed = sizes.get(placed.len()).copied();
        Self { grid: instance.grid(), placed, load_ticks, failed, handover, limit: None }
    }

    /// The bin of each placed item.
    pub fn placements(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.placed.iter().map(|placement| placement.bin)
    }

    /// Each bin's load, in the instance's units.
    pub fn loads(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        self.load_ticks.iter().map(|&load| self.grid.number(load))
    }

    /// The most that the algorithm puts into a bin, in the instance's units. `least-loaded` has no limit.
    pub fn limit(&self) -> Option<Number> {
        self.limit
    }

    /// The item that fitted nowhere.
    pub fn failed_item(&self) -> Option<usize> {
        self.failed.map(|_| self.placed.len())
    }

    /// The load of the fullest bin, in capacities.
    pub(crate) fn stretch(&self) -> Number {
        Number::ratio(self.load_ticks.iter().copied().fold(0, Ticks::max), self.grid.scale().of(12))
    }
}
