//! The result of running any algorithm on some items.

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use crate::model::{Grid, Instance, Number, Scale, Ticks};

/// Where an algorithm put the items. See [`pack_with`](crate::pack_with).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub(crate) grid: Grid,
    /// The bin and the rule of each placed item.
    pub(crate) placed: Vec<Placement>,
    /// The load of each bin.
    pub(crate) load_ticks: Vec<Ticks>,
    /// The size of the item after the placed ones, if that item fitted nowhere.
    pub(crate) failed: Option<Ticks>,
    /// This is `None` unless the algorithm has two phases and has reached the second.
    pub(crate) handover: Option<SecondPhaseStart>,
    pub(super) limit: Option<Number>,
}

/// When the second phase of a run began, and with which bins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SecondPhaseStart {
    /// The number of items that the first phase has placed.
    pub old_items: usize,
    /// The bins that the second phase uses, in the order of its list.
    pub list: Vec<usize>,
}

/// What an algorithm is run on: the bins of an instance, and its first `count` items.
pub struct Input<'a> {
    pub instance: &'a Instance,
    pub count: usize,
}

impl Input<'_> {
    /// Starts an algorithm with `new`, and gives it the items until one fits nowhere.
    pub fn give_to<A: Online>(self, new: impl FnOnce(usize, Scale) -> A) -> Outcome {
        let mut algorithm = new(self.instance.bins(), self.instance.scale());
        let mut handover = None;
        let outcome = self.place_each(|item, size| {
            let choice = algorithm.place(size)?;
            if handover.is_none()
                && let Some(list) = algorithm.second_phase_list()
            {
                handover = Some(SecondPhaseStart { old_items: item + 1, list: list.to_vec() });
            }
            Some(choice.into())
        });
        Outcome { handover, ..outcome }
    }

    /// Calls `place` with the index and the size of each item, until it finds no bin.
    fn place_each(self, mut place: impl FnMut(usize, Ticks) -> Option<Placement>) -> Outcome {
        let sizes = &self.instance.ticks()[..self.count];
        let mut placed = Vec::with_capacity(sizes.len());
        let mut load_ticks = vec![0; self.instance.bins()];
        for (item, &size) in sizes.iter().enumerate() {
            let Some(placement) = place(item, size) else { break };
            placed.push(placement);
            load_ticks[placement.bin] += size;
        }
        let failed = sizes.get(placed.len()).copied();
        Outcome { grid: self.instance.grid(), placed, load_ticks, failed, handover: None, limit: None }
    }
}

impl Outcome {
    /// Gives the items to `place`, which runs a table, until it finds no bin. The table's limit is a fraction of
    /// the capacity.
    pub(crate) fn of_table(
        instance: &Instance,
        (numerator, denominator): (Ticks, Ticks),
        mut place: impl FnMut(Ticks) -> Option<usize>,
    ) -> Self {
        let input = Input { instance, count: instance.len() };
        let outcome = input.place_each(|_, size| Some(Placement { bin: place(size)?, rule: AnyRule::Table }));
        // The limit is only reported. It is left out for a capacity with so many digits that it would overflow.
        let has_room = instance.capacity().denominator() <= Number::MAX_TERM / denominator;
        Self { limit: has_room.then(|| instance.grid().share_of_capacity(numerator, denominator)), ..outcome }
    }

    /// The bin of each placed item.
    pub fn placements(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.placed.iter().map(|placement| placement.bin)
    }

    /// The load of each bin, in the instance's units.
    pub fn loads(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        self.load_ticks.iter().map(|&load| self.grid.number(load))
    }

    /// The most that the algorithm puts into a bin, in the instance's units. `least-loaded` has no limit.
    pub fn limit(&self) -> Option<Number> {
        self.limit
    }

    /// The index of the item that fitted nowhere, if there was one.
    pub fn failed_item(&self) -> Option<usize> {
        self.failed.map(|_| self.placed.len())
    }

    /// The load of the fullest bin, divided by the capacity.
    pub(crate) fn stretch(&self) -> Number {
        let highest_load = self.load_ticks.iter().copied().fold(0, Ticks::max);
        Number::ratio(highest_load, self.grid.scale().of(12))
    }
}
