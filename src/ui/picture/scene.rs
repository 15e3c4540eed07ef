//! What a picture shows: bins with their items, in the order in which they are drawn.
//!
//! A *column* is a position in that order. In the first phase, column and bin are the same. In the second phase
//! the bins stand in the order of the list. `scene_builders.rs` has the functions that make a scene.

use std::ops::Range;
use std::rc::Rc;

use super::{Ledger, ProofMarks};
use crate::model::{Instance, Number, Ticks};
use crate::online::proof::{Budget, Part};
use crate::online::{Bin, BinType, Packing};

/// The bins and items of one picture, without any pixels.
pub struct Scene {
    pub instance: Rc<Instance>,
    /// The bin of each placed item.
    pub placements: Vec<usize>,
    pub bins: Vec<Bin>,
    /// The load at the top of a bin, in the instance's units.
    pub rim: Number,
    /// Whether the rim shows the worst load of the user's rule, and not a limit.
    pub is_rim_worst_load: bool,
    /// The number of items that a first phase has placed.
    pub old_items: usize,
    /// The bin in each column. The bins that the second phase does not use come first, and its list follows. A
    /// close-up leaves bins out.
    pub order: Vec<usize>,
    /// The column at which the list begins, if there is one.
    pub list_from: Option<usize>,
    /// The size of an item that fitted nowhere, and the bin that it is drawn on. Without such a bin, the item
    /// waits above the bins.
    pub stuck: Option<(Ticks, Option<usize>)>,

    /// The type of each bin. This field and the following ones are filled only for the paper's algorithm.
    pub types: Vec<BinType>,
    /// The bins that had no room for the last item, in the order in which the item tried them.
    pub rejected_bins: Vec<usize>,
    /// Each group with its columns, from left to right.
    pub groups: Vec<(BinGroup, Range<usize>)>,
    pub packing: Option<Rc<Packing>>,
    /// On a stuck run, the columns of the three parts into which the paper cuts the list, if it does.
    pub paper_parts: Vec<(Part, Range<usize>)>,
    /// What a stage of the proof adds.
    pub marks: Option<ProofMarks>,
    /// The same scene with only the few bins that its stage is about. It is drawn if all bins would be too narrow.
    pub close_up: Option<Rc<Scene>>,
}

/// Neighbouring columns that belong together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinGroup {
    Complete,
    HugeItem,
    Special,
    Block(usize),
}

/// A scene is never changed, so components need only compare addresses.
impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Scene {
    /// The number of items that have arrived.
    pub fn arrived(&self) -> usize {
        self.placements.len() + usize::from(self.stuck.is_some())
    }

    /// The bin that the last item is drawn in.
    pub fn last_bin(&self) -> Option<usize> {
        self.stuck.map_or(self.placements.last().copied(), |(_, bin)| bin)
    }

    /// The ledger of the proof, if the picture has one.
    pub fn ledger(&self) -> Option<&Ledger> {
        self.marks.as_ref()?.ledger.as_ref()
    }

    /// The number that stands under each bin's size, if the picture has a row for it.
    pub fn measure(&self) -> Option<Budget> {
        self.marks.as_ref().map_or(Some(Budget::Size), |marks| marks.measure)
    }

    /// The column of a bin, unless the scene leaves that bin out.
    pub fn column_of(&self, bin: usize) -> Option<usize> {
        self.order.iter().position(|&drawn| drawn == bin)
    }

    /// The contents of a bin as they are drawn, which includes an item that fits nowhere if it lies on this
    /// bin.
    pub fn contents(&self, bin: usize) -> Bin {
        match self.stuck {
            Some((size, under)) if under == Some(bin) => self.bins[bin].with(size, self.instance.scale()),
            _ => self.bins[bin],
        }
    }

    /// The contents of a bin without the items that are still on their way there.
    pub fn landed(&self, bin: usize, in_the_air: &[usize]) -> Bin {
        let take_out = |contents: Bin, &item: &usize| {
            contents.without(self.instance.ticks()[item], self.instance.scale())
        };
        in_the_air.iter().filter(|&&item| self.bin_of(item) == Some(bin)).fold(self.contents(bin), take_out)
    }

    /// By how much the bins in these columns are over a budget, without the items that are still in the air.
    pub fn excess(&self, budget: Budget, columns: Range<usize>, in_the_air: &[usize]) -> Ticks {
        let excess_of = |&bin: &usize| budget.excess_of(self.landed(bin, in_the_air), self.instance.scale());
        self.order[columns].iter().map(excess_of).sum()
    }

    /// How many more items have arrived than in `earlier`, if this scene is that scene or continues it.
    pub fn arrivals_since(&self, earlier: &Self) -> Option<usize> {
        let continues =
            self.bins.len() == earlier.bins.len() && self.placements.starts_with(&earlier.placements);
        self.arrived().checked_sub(earlier.arrived()).filter(|_| continues)
    }

    /// The bin in which an item is drawn.
    pub fn bin_of(&self, item: usize) -> Option<usize> {
        if item + 1 == self.arrived() { self.last_bin() } else { self.placements.get(item).copied() }
    }
}
