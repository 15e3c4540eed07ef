//! The paper's algorithm as a whole: the first phase runs for as long as it goes on, and then the second.

use super::bin::{Bin, BinType};
use super::bins::Bins;
use super::list::SecondPhaseList;
use super::rule::{Decision, Phase};
use super::{first_phase, second_phase};
use crate::model::{Scale, Ticks};
use crate::online::algorithm::Online;

/// All that the paper's algorithm remembers between two items.
#[derive(Clone, Debug)]
pub struct TwoPhase {
    bins: Bins,
    /// The number of items that the first phase has placed. The paper calls these items *old*, and the others *new*.
    old_items: usize,
    /// This is `None` until the first phase ends.
    list: Option<SecondPhaseList>,
}

impl Online for TwoPhase {
    type Choice = Decision;

    fn choose(&self, size: Ticks) -> Option<Decision> {
        match &self.list {
            None => first_phase::choose(&self.bins, size),
            Some(list) => second_phase::choose(list.phase, &list.ordered, size, self.scale()),
        }
    }

    fn apply(&mut self, size: Ticks, decision: Decision) {
        let bin = decision.bin();
        match &mut self.list {
            None => {
                self.bins.add_in_first_phase(bin, size);
                self.old_items += 1;
                if !first_phase::goes_on(&self.bins) {
                    self.list = Some(SecondPhaseList::new(&self.bins));
                }
            }
            Some(list) => {
                self.bins.add_in_second_phase(bin, size);
                list.ordered.add(bin, size);
            }
        }
    }

    fn second_phase_list(&self) -> Option<&[usize]> {
        self.list().map(|list| list.ordered.as_slice())
    }
}

impl TwoPhase {
    /// Starts with this many empty bins.
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self { bins: Bins::new(bins, scale), old_items: 0, list: None }
    }

    /// Multiplies every load by `factor`, because each tick has been cut into that many.
    pub fn refine(&mut self, factor: Ticks) {
        self.bins.refine(factor);
        if let Some(list) = &mut self.list {
            list.ordered.refine(factor);
        }
    }

    pub fn scale(&self) -> Scale {
        self.bins.scale()
    }

    /// What each bin holds.
    pub fn bins(&self) -> &[Bin] {
        self.bins.contents()
    }

    /// The type of each bin. The types no longer change once the first phase has ended.
    pub fn types(&self) -> &[BinType] {
        self.bins.types()
    }

    /// How many bins have this type. This is the paper's `r` for regular bins, and its `e` for empty ones.
    pub fn count(&self, bin_type: BinType) -> usize {
        self.bins.count(bin_type)
    }

    /// The numbers of all bins of this type, in rising order.
    pub fn of_type(&self, bin_type: BinType) -> Vec<usize> {
        self.bins.of_type(bin_type)
    }

    /// The number of items that the first phase has placed.
    pub fn old_items(&self) -> usize {
        self.old_items
    }

    /// The list of the second phase, once the first phase has ended.
    pub fn list(&self) -> Option<&SecondPhaseList> {
        self.list.as_ref()
    }

    /// The phase that the next item would meet.
    pub fn phase(&self) -> Phase {
        self.list().map_or(Phase::First, |list| list.phase)
    }
}
