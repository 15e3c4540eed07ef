//! First Fit: the first bin that stays within 18.

use super::algorithm::{Online, Placement, by_rule};
use crate::model::{FitIndex, Scale, Ticks};

#[derive(Clone)]
pub struct FirstFit {
    loads: FitIndex,
    limit: Ticks,
}

impl FirstFit {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self { loads: FitIndex::new(vec![0; bins]), limit: scale.of(18) }
    }
}

impl Online for FirstFit {
    type Choice = Placement;

    fn choose(&self, size: Ticks) -> Option<Placement> {
        by_rule("first", self.loads.first_at_most(self.limit - size))
    }

    fn apply(&mut self, size: Ticks, choice: Placement) {
        self.loads.add(choice.bin, size);
    }
}
