//! The result of a run.

use super::{BinType, Decision, Phase, Rule, TwoPhase};
use crate::model::{Grid, Instance, Number, Ticks};
use crate::online::algorithm::Online;

/// Runs the algorithm on all items in order. It stops at an item that fits nowhere.
pub fn pack(instance: &Instance) -> Packing {
    Packing::of_first(instance, instance.len())
}

/// Where the items went, and the state of the bins.
#[derive(Clone, Debug)]
pub struct Packing {
    pub(crate) grid: Grid,
    pub(crate) engine: TwoPhase,
    pub(crate) decisions: Vec<Decision>,
    /// The size of the last item, if it fitted nowhere.
    pub(crate) failed: Option<Ticks>,
}

impl Packing {
    pub(super) fn empty(bins: usize, grid: Grid) -> Self {
        Self { grid, engine: TwoPhase::new(bins, grid.scale()), decisions: Vec::new(), failed: None }
    }

    /// The packing after the first `count` items.
    pub(crate) fn of_first(instance: &Instance, count: usize) -> Self {
        let mut packing = Self::empty(instance.bins(), instance.grid());
        packing.advance(instance, count);
        packing
    }

    /// Goes on until `count` items of `instance` have arrived, or one fits nowhere. The instance begins with the
    /// items that have arrived so far. They are packed afresh only if its grid does not refine this one.
    pub(crate) fn advance(&mut self, instance: &Instance, count: usize) {
        let (fine, coarse) = (instance.scale().one, self.grid.scale().one);
        if fine % coarse != 0 {
            *self = Self::empty(instance.bins(), instance.grid());
        } else if fine != coarse {
            self.grid = instance.grid();
            self.engine.refine(fine / coarse);
            self.failed = self.failed.map(|size| size * (fine / coarse));
        }
        let sizes = instance.ticks().get(self.arrived()..count.min(instance.len())).unwrap_or_default();
        self.decisions.reserve(sizes.len());
        for &size in sizes {
            if self.failed.is_some() {
                break;
            }
            self.place(size);
        }
    }

    pub(crate) fn place(&mut self, size: Ticks) -> Option<Decision> {
        let decision = self.engine.place(size);
        self.failed = decision.is_none().then_some(size);
        self.decisions.push(decision?);
        decision
    }

    /// The number of items that have arrived, a failed one included.
    pub(crate) fn arrived(&self) -> usize {
        self.decisions.len() + usize::from(self.failed.is_some())
    }

    /// The phase that the next item would meet.
    pub fn phase(&self) -> Phase {
        self.engine.phase()
    }

    /// The number of items of the first phase, or `None` while it lasts.
    pub fn second_phase_from(&self) -> Option<usize> {
        self.engine.list().map(|_| self.engine.old_items())
    }

    /// The bin of each placed item.
    pub fn placements(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.decisions.iter().map(|decision| decision.bin())
    }

    /// The rule that placed each item.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Rule> + '_ {
        self.decisions.iter().map(|decision| decision.rule())
    }

    /// Each bin's type: the current one in the first phase, and from then on the one that it ended with.
    pub fn types(&self) -> impl ExactSizeIterator<Item = BinType> + '_ {
        self.engine.types().iter().copied()
    }

    /// Each bin's size `s`, in the instance's units.
    pub fn loads(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        self.engine.bins().iter().map(|bin| self.grid.number(bin.s()))
    }

    /// Each bin's weight `w`, on the scale of 12.
    pub fn weights(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        let scale = self.engine.scale();
        self.engine.bins().iter().map(move |bin| scale.number(bin.w(scale)))
    }

    /// Each bin's value `v`.
    pub fn values(&self) -> impl ExactSizeIterator<Item = i32> + '_ {
        self.engine.bins().iter().map(|bin| bin.v())
    }

    /// The bins of the second phase's list, in its order. Empty in the first phase.
    pub fn list(&self) -> Vec<usize> {
        self.engine.handover().unwrap_or_default()
    }

    /// The bins of each block. Empty unless the phase is [`Phase::SecondRegular`].
    pub fn blocks(&self) -> Vec<Vec<usize>> {
        let Some(list) = self.engine.list() else { return Vec::new() };
        list.blocks().map(|places| list.bins(places).collect()).collect()
    }

    /// The item that fitted nowhere.
    pub fn failed_item(&self) -> Option<usize> {
        self.failed.map(|_| self.decisions.len())
    }
}
