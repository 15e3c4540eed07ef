//! Least loaded puts each item into the bin that holds least. Among equal bins the lowest number wins.
//!
//! This algorithm has no limit on a load, so it is never stuck.

use super::algorithm::Online;
use super::placement::{AnyRule, Placement};
use crate::model::{FitIndex, Scale, Ticks};

pub struct LeastLoaded {
    loads: FitIndex,
}

impl LeastLoaded {
    pub fn new(bins: usize, _scale: Scale) -> Self {
        Self { loads: FitIndex::new(vec![0; bins]) }
    }
}

impl Online for LeastLoaded {
    type Choice = Placement;

    fn choose(&self, _size: Ticks) -> Option<Placement> {
        let bin = self.loads.lightest()?;
        Some(Placement { bin, rule: AnyRule::LeastLoaded })
    }

    fn apply(&mut self, size: Ticks, placement: Placement) {
        self.loads.add(placement.bin, size);
    }
}
