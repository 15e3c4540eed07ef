//! Least loaded: the lightest bin, and of several the lowest-numbered. It has no limit, so it is never stuck.

use super::algorithm::{Online, Placement, by_rule};
use crate::model::{FitIndex, Scale, Ticks};

#[derive(Clone)]
pub struct LeastLoaded {
    loads: FitIndex,
}

impl LeastLoaded {
    pub fn new(bins: usize, _: Scale) -> Self {
        Self { loads: FitIndex::new(vec![0; bins]) }
    }
}

impl Online for LeastLoaded {
    type Choice = Placement;

    fn choose(&self, _: Ticks) -> Option<Placement> {
        by_rule("lightest", self.loads.lightest())
    }

    fn apply(&mut self, size: Ticks, choice: Placement) {
        self.loads.add(choice.bin, size);
    }
}
