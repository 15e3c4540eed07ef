//! The argument for a failed run, step by step. A lemma appears only where its premises hold.

use std::ops::Range;

use super::{Budget, Exit, Failure, Part};
use crate::model::Ticks;
use crate::online::two_phase::BinType;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// `f > 6`, or else `f ≤ 6`.
    ItemIsBig,
    ItemIsSmall,
    /// The lightest bin of the list has `s > 12`.
    ListIsFull,
    /// Bins with a huge item have `v ≥ 0`.
    HugeBinsHaveValue,
    /// Lemma 2.8: ℋ ends the list, and `s(ℋ) ≥ 12|ℋ| − 1`.
    HugeBinsEndList,
    /// `s(F) > 18`, with `f`.
    FinalBinOverflows,
    /// Lemma 2.11: C is well before F. `ListIsFullBeforeCritical` takes its place if it is not.
    CriticalIsEarly,
    ListIsFullBeforeCritical,
    /// Lemmas 2.14, 2.15(ii) and 2.13.
    Weighs(Part),
    /// Lemma 2.15(i): the lightest whole block of 𝒟 has `w ≥ 0`.
    BlocksHaveWeight,
    /// The list, with `f`, is over its allowance.
    ListExceeds(Budget),
    /// Complete bins are at or over their allowance.
    CompleteBins(Budget),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Above,
}

/// A number of this run beside the bound that the proof gives for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inequality {
    pub actual: Ticks,
    pub relation: Relation,
    pub bound: Ticks,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub claim: Claim,
    pub bound: Inequality,
    /// The bins that it is about.
    pub bins: Vec<usize>,
}

impl Failure<'_> {
    /// The steps that lead to [`Self::exceeded`].
    pub(crate) fn argument(&self) -> Vec<Step> {
        let (six, all) = (self.of(6), 0..self.list.len());
        let mut steps = vec![match self.exit() {
            Exit::SmallItem => self.step(Claim::ItemIsSmall, 0..0, self.f, Relation::AtMost, six),
            _ => self.step(Claim::ItemIsBig, 0..0, self.f, Relation::Above, six),
        }];
        steps.extend(self.huge_bins());
        match self.exit() {
            Exit::SmallItem | Exit::NoCriticalBin => steps.extend(self.full(Claim::ListIsFull, all)),
            Exit::HugePhase => {
                let huge_item_bins = 0..self.packing.engine.count(BinType::HugeItem);
                steps.extend(self.valued(huge_item_bins));
            }
            Exit::Lemma2_8 => steps.extend(self.valued(self.list.blocks_from()..all.end)),
            Exit::Lemma2_11 => steps.extend(self.near_the_end().into_iter().flatten()),
            Exit::SpecialInD | Exit::Main => steps.extend(self.weights().into_iter().flatten()),
        }
        steps.push(self.whole_list());
        steps.extend(self.complete_bins());
        steps
    }

    fn of(&self, n: i32) -> Ticks {
        self.packing.engine.scale().of(n)
    }

    fn step(
        &self,
        claim: Claim,
        places: Range<usize>,
        actual: Ticks,
        relation: Relation,
        bound: Ticks,
    ) -> Step {
        Step { claim, bound: Inequality { actual, relation, bound }, bins: self.list.bins(places).collect() }
    }

    fn full(&self, claim: Claim, places: Range<usize>) -> Option<Step> {
        let lightest = self.list.bins(places.clone()).map(|bin| self.packing.engine.bins()[bin].s()).min()?;
        Some(self.step(claim, places, lightest, Relation::Above, self.of(12)))
    }

    fn valued(&self, places: Range<usize>) -> Option<Step> {
        let value = self.sum(Budget::Value, places.clone());
        (!places.is_empty() && self.exceeded() == Budget::Value)
            .then(|| self.step(Claim::HugeBinsHaveValue, places, value, Relation::AtLeast, 0))
    }

    fn huge_bins(&self) -> Option<Step> {
        let places = self.huge_places().filter(|places| !places.is_empty())?;
        let allowed = self.of(12) * places.len() as Ticks;
        let size = self.sum(Budget::Size, places.clone()) + allowed;
        Some(self.step(Claim::HugeBinsEndList, places, size, Relation::AtLeast, allowed - self.of(1)))
    }

    fn near_the_end(&self) -> Option<Vec<Step>> {
        let (critical, last) = (self.critical?, self.last?);
        let size = self.contents(self.list.bin(last)).s();
        let overflow =
            self.step(Claim::FinalBinOverflows, last..last + 1, size, Relation::Above, self.of(18));
        Some(self.full(Claim::ListIsFullBeforeCritical, 0..critical).into_iter().chain([overflow]).collect())
    }

    fn weights(&self) -> Option<Vec<Step>> {
        let (critical, last) = (self.critical?, self.last?);
        let weighs = |part, relation, bound| {
            let places = self.places(part)?;
            let weight = self.sum(Budget::Weight, places.clone());
            Some(self.step(Claim::Weighs(part), places, weight, relation, self.of(bound)))
        };
        let (of_c, of_d) = match self.type_at(critical) {
            BinType::Regular => (-6, 1),
            BinType::Empty => (-5, 0),
            _ => (-4, 0),
        };
        let of_f = if self.list.block_at(last) == Some(0) { 4 } else { 5 };
        let apart = self.of(1) * (last - critical) as Ticks;
        let steps = [
            Some(self.step(Claim::CriticalIsEarly, critical..last + 1, apart, Relation::AtLeast, self.of(3))),
            weighs(Part::C, Relation::AtLeast, of_c),
            self.lightest_block(),
            weighs(Part::D, Relation::AtLeast, of_d).filter(|_| self.exit() == Exit::Main),
            weighs(Part::F, Relation::Above, of_f),
        ];
        Some(steps.into_iter().flatten().collect())
    }

    fn lightest_block(&self) -> Option<Step> {
        let middle = self.places(Part::D)?;
        let whole = self.list.blocks().filter(|block| middle.start <= block.start && block.end <= middle.end);
        let weighed = whole.map(|block| (self.sum(Budget::Weight, block.clone()), block));
        let (weight, block) = weighed.min_by_key(|&(weight, _)| weight)?;
        Some(self.step(Claim::BlocksHaveWeight, block, weight, Relation::AtLeast, 0))
    }

    fn whole_list(&self) -> Step {
        let (budget, bins) = (self.exceeded(), self.list.bins(0..self.list.len()).collect());
        self.total(Claim::ListExceeds(budget), bins, self.list_excess(budget), Relation::Above)
    }

    fn complete_bins(&self) -> Option<Step> {
        let (budget, bins) = (self.exceeded(), self.packing.engine.of_type(BinType::Complete));
        let excess = budget.excess(self.packing) - self.list_excess(budget);
        (!bins.is_empty()).then(|| self.total(Claim::CompleteBins(budget), bins, excess, Relation::AtLeast))
    }

    /// A size is told in full, where `w` and `v` already have the allowance taken off.
    fn total(&self, claim: Claim, bins: Vec<usize>, excess: Ticks, relation: Relation) -> Step {
        let bound = if self.exceeded() == Budget::Size { self.of(12) * bins.len() as Ticks } else { 0 };
        Step { claim, bound: Inequality { actual: excess + bound, relation, bound }, bins }
    }
}
