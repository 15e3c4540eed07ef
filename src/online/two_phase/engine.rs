//! The algorithm's state between two items, and the change from its first phase to its second.

use super::bin::{Bin, BinType};
use super::bins::Bins;
use super::design::Design;
use super::first_phase;
use super::list::List;
use super::rule::{Decision, Phase};
use super::second_phase::SecondPhase;
use crate::model::{Scale, Ticks};
use crate::online::algorithm::Online;

#[derive(Clone, Debug)]
pub struct TwoPhase {
    design: Design,
    bins: Bins,
    /// The number of items that the first phase has placed.
    old_items: usize,
    pub(super) second: Option<SecondPhase>,
}

impl Online for TwoPhase {
    type Choice = Decision;

    fn choose(&self, size: Ticks) -> Option<Decision> {
        match &self.second {
            None => first_phase::choose(&self.bins, size),
            Some(second) => second.choose(size, self.scale()),
        }
    }

    fn apply(&mut self, size: Ticks, decision: Decision) {
        if let Some(second) = &mut self.second {
            second.apply(size, decision.bin());
            self.bins.add_new(decision.bin(), size);
            return;
        }
        self.bins.add_old(decision.bin(), size);
        self.old_items += 1;
        let (r, e) = (self.count(BinType::Regular), self.count(BinType::Empty));
        if !(self.design.goes_on)(r, e) {
            let list = List::new(&self.bins, self.design.arrange);
            self.second = Some(SecondPhase::new(list, &self.bins, self.design.huge_from_end));
        }
    }

    fn handover(&self) -> Option<Vec<usize>> {
        self.list().map(|list| list.bins(0..list.len()).collect())
    }
}

impl TwoPhase {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self::with_design(Design::PAPER, bins, scale)
    }

    pub(super) fn with_design(design: Design, bins: usize, scale: Scale) -> Self {
        Self { design, bins: Bins::new(bins, scale), old_items: 0, second: None }
    }

    /// Cuts every tick into `factor`.
    pub fn refine(&mut self, factor: Ticks) {
        self.bins.refine(factor);
        if let Some(second) = &mut self.second {
            second.refine(factor);
        }
    }

    pub fn scale(&self) -> Scale {
        self.bins.scale()
    }

    pub fn bins(&self) -> &[Bin] {
        self.bins.contents()
    }

    pub fn types(&self) -> &[BinType] {
        self.bins.types()
    }

    /// How many bins have this type, in O(1): the paper's `r` for regular bins, and `e` for empty ones.
    pub fn count(&self, kind: BinType) -> usize {
        self.bins.count(kind)
    }

    pub fn of_type(&self, kind: BinType) -> Vec<usize> {
        self.bins.of_type(kind)
    }

    pub fn old_items(&self) -> usize {
        self.old_items
    }

    /// The list, once the first phase has ended.
    pub fn list(&self) -> Option<&List> {
        self.second.as_ref().map(|second| &second.list)
    }

    pub fn phase(&self) -> Phase {
        self.list().map_or(Phase::First, |list| list.phase)
    }
}
