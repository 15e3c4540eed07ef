//! The two second phases: First Fit up to 18, on a fixed list.

use super::bins::Bins;
use super::list::List;
use super::rule::{Decision, Phase, Rule};
use crate::model::{Class, FitIndex, Scale, Ticks};

#[derive(Clone, Debug)]
pub struct SecondPhase {
    pub list: List,
    /// The loads, by place in the list.
    loads: FitIndex,
    huge_from_end: bool,
}

impl SecondPhase {
    pub fn new(list: List, bins: &Bins, huge_from_end: bool) -> Self {
        let loads = FitIndex::new(list.bins(0..list.len()).map(|bin| bins.contents()[bin].s()));
        Self { list, loads, huge_from_end }
    }

    pub fn rule(&self, class: Class) -> Rule {
        match (self.list.phase, class) {
            (Phase::SecondHuge, _) => Rule::FirstFit,
            (_, Class::Huge) if self.huge_from_end => Rule::HugeFromEnd,
            _ => Rule::OtherFromStart,
        }
    }

    pub fn choose(&self, size: Ticks, scale: Scale) -> Option<Decision> {
        let (rule, most) = (self.rule(scale.class(size)), scale.of(18) - size);
        let place = match rule {
            Rule::HugeFromEnd => self.loads.last_at_most(most),
            _ => self.loads.first_at_most(most),
        };
        Some(Decision::new(self.list.bin(place?), rule))
    }

    pub fn apply(&mut self, size: Ticks, bin: usize) {
        self.loads.add(self.list.place_of(bin).expect("the bin was chosen from the list"), size);
    }

    pub fn refine(&mut self, factor: Ticks) {
        self.loads.refine(factor);
    }
}
