//! The result of running any algorithm on some items.

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use crate::model::{Grid, Instance, Number, Ticks};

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

impl Outcome {
    /// Gives the sizes to an algorithm that starts with `bins` empty bins, until an item fits nowhere.
    pub(super) fn of(mut algorithm: impl Online, bins: usize, grid: Grid, sizes: &[Ticks]) -> Self {
        let mut outcome = Self::empty(bins, grid);
        outcome.placed.reserve(sizes.len());
        for &size in sizes {
            let Some(choice) = algorithm.place(size) else {
                outcome.failed = Some(size);
                break;
            };
            outcome.record(size, choice.into(), algorithm.second_phase_list());
        }
        outcome
    }

    /// Gives the items to `place`, which runs a table, until it finds no bin. The table's limit is a fraction of
    /// the capacity.
    pub(crate) fn of_table(
        instance: &Instance,
        (numerator, denominator): (Ticks, Ticks),
        mut place: impl FnMut(Ticks) -> Option<usize>,
    ) -> Self {
        let grid = instance.grid();
        let mut outcome = Self::empty(instance.bins(), grid);
        // The limit is only reported. It is left out for a capacity with so many digits that it would overflow.
        let has_room = instance.capacity().denominator() <= Number::MAX_TERM / denominator;
        outcome.limit = has_room.then(|| grid.share_of_capacity(numerator, denominator));
        for &size in instance.ticks() {
            let Some(bin) = place(size) else {
                outcome.failed = Some(size);
                break;
            };
            outcome.record(size, Placement { bin, rule: AnyRule::Table }, None);
        }
        outcome
    }

    fn empty(bins: usize, grid: Grid) -> Self {
        Self {
            grid,
            placed: Vec::new(),
            load_ticks: vec![0; bins],
            failed: None,
            handover: None,
            limit: None,
        }
    }

    /// Notes where an item went, and whether that item ended the first phase.
    fn record(&mut self, size: Ticks, placement: Placement, second_phase_list: Option<&[usize]>) {
        self.placed.push(placement);
        self.load_ticks[placement.bin] += size;
        if self.handover.is_none()
            && let Some(list) = second_phase_list
        {
            self.handover = Some(SecondPhaseStart { old_items: self.placed.len(), list: list.to_vec() });
        }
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
