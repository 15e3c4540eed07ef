//! A run of the paper's algorithm: where each item went, and what the bins hold now.

use super::{BinType, Decision, Phase, Rule, TwoPhase};
use crate::model::{Grid, Instance, Number, Ticks};
use crate::online::algorithm::Online;

/// Runs the algorithm on all items in order. The run stops at an item that fits nowhere.
pub fn pack(instance: &Instance) -> Packing {
    Packing::of_first(instance, instance.len())
}

/// Where the items went, and the state of the bins.
#[derive(Clone, Debug)]
pub struct Packing {
    /// The grid converts between ticks and the user's units.
    pub(crate) grid: Grid,
    /// The state of the algorithm after the placed items.
    pub(crate) engine: TwoPhase,
    /// The bin and the rule of each placed item.
    pub(crate) decisions: Vec<Decision>,
    /// The size of the last item, if that item fitted nowhere.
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

    /// Places further items until `count` items have arrived, or until one fits nowhere. The instance must begin
    /// with the items that have arrived so far.
    pub(crate) fn advance(&mut self, instance: &Instance, count: usize) {
        self.move_to_grid_of(instance);
        let end = count.min(instance.len());
        let sizes = instance.ticks().get(self.arrived()..end).unwrap_or_default();
        self.decisions.reserve(sizes.len());
        for &size in sizes {
            if self.failed.is_some() {
                break;
            }
            self.place(size);
        }
    }

    /// Converts all loads to the ticks of the instance. That works if each old tick is a whole number of new ticks.
    /// Otherwise the packing is emptied, so that its items are packed again.
    fn move_to_grid_of(&mut self, instance: &Instance) {
        let old_one = self.grid.scale().one;
        let new_one = instance.scale().one;
        if new_one % old_one != 0 {
            *self = Self::empty(instance.bins(), instance.grid());
        } else if new_one != old_one {
            let factor = new_one / old_one;
            self.grid = instance.grid();
            self.engine.refine(factor);
            self.failed = self.failed.map(|size| size * factor);
        }
    }

    /// Places one item and records the decision, or records that the item fits nowhere.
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

    /// The number of items of the first phase, or `None` while that phase lasts.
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

    /// The type of each bin. In the second phase, a bin keeps the type with which it ended the first.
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

    /// The bins of the second phase's list, in its order. There are none in the first phase.
    pub fn list(&self) -> Vec<usize> {
        self.engine.second_phase_list().unwrap_or_default().to_vec()
    }

    /// The bins of each block. There are no blocks unless the phase is [`Phase::SecondRegular`].
    pub fn blocks(&self) -> Vec<Vec<usize>> {
        let Some(list) = self.engine.list() else { return Vec::new() };
        list.blocks().map(|places| list.bins(places).collect()).collect()
    }

    /// The index of the item that fitted nowhere, if there was one.
    pub fn failed_item(&self) -> Option<usize> {
        self.failed.map(|_| self.decisions.len())
    }
}
