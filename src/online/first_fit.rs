//! First Fit puts each item into the lowest-numbered bin that stays within 18, on the scale of 12.

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use crate::model::{FitIndex, Scale, Ticks};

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
        let bin = self.loads.first_at_most(self.limit - size)?;
        Some(Placement { bin, rule: AnyRule::FirstFit })
    }

    fn apply(&mut self, size: Ticks, placement: Placement) {
        self.loads.add(placement.bin, size);
    }
}
