//! The two second phases: First Fit up to 18, on a fixed list.

use super::fit_index::FitIndex;
use super::{Decision, List, Phase, Rule};
use crate::model::{Bin, Class, Scale, Ticks};

#[derive(Clone, Debug)]
pub struct SecondPhase {
    pub list: List,
    /// The loads, by place in the list.
    loads: FitIndex,
}

impl Phase {
    /// The rule of this second phase for an item of this class.
    pub(super) fn first_fit_rule(self, class: Class) -> Rule {
        match (self, class) {
            (Self::SecondHuge, _) => Rule::FirstFit,
            (_, Class::Huge) => Rule::HugeFromEnd,
            _ => Rule::OtherFromStart,
        }
    }
}

impl SecondPhase {
    pub fn new(list: List, bins: &[Bin], scale: Scale) -> Self {
        let loads = FitIndex::new(scale.of(18), list.bins(0..list.len()).map(|bin| bins[bin].s()));
        Self { list, loads }
    }

    /// `None`, and no change, if the item fits nowhere.
    #[inline(always)]
    pub fn place(&mut self, size: Ticks, scale: Scale, bins: &mut [Bin]) -> Option<Decision> {
        let (class, limit) = (scale.class(size), scale.of(18) - size);
        let rule = self.list.phase.first_fit_rule(class);
        let place = match rule {
            Rule::HugeFromEnd => self.loads.last_at_most(limit)?,
            _ => self.loads.first_at_most(limit)?,
        };
        self.loads.add(place, size);
        bins[self.list.bin(place)].add(size, class);
        Some(Decision::new(self.list.bin(place), rule))
    }

    pub fn refine(&mut self, factor: Ticks) {
        self.loads.refine(factor);
    }
}
