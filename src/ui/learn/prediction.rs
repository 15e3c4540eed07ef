//! A run in which the reader says where each item goes.

use super::runs::Sample;
use crate::online::{Packing, Pick};

/// A run, and how many of its items are already placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drill(pub Sample, pub usize);

pub const FIRST_PHASE: Drill = Drill(Sample(7, "2,7,2.5,3.5,5,8,10,1"), 2);
pub const WITH_BLOCKS: Drill = Drill(Sample(10, "7,3.5,2.5,4.5x6,8,10,7,9.5,9,3"), 9);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prediction {
    drill: Drill,
    /// The number of items that are placed.
    pub step: usize,
    /// The bin that was picked last, and what the rules say to it.
    pub last_pick: Option<(usize, Pick)>,
    pub right_at_once: usize,
}

impl Prediction {
    pub fn new(drill: Drill) -> Self {
        Self { drill, step: drill.1, last_pick: None, right_at_once: 0 }
    }

    /// Only a bin that the rules allow lets the item in.
    pub fn pick(mut self, bin: usize) -> Self {
        let instance = self.drill.0.instance();
        let Some(&size) = instance.ticks().get(self.step) else { return self };
        let pick = Packing::of_first(&instance, self.step).engine.judge(size, bin);
        if pick == Pick::Allowed {
            self.right_at_once += usize::from(!self.was_wrong());
            self.step += 1;
        }
        Self { last_pick: Some((bin, pick)), ..self }
    }

    /// Trying one bin after another places every item too, but does not pass.
    pub fn has_passed(&self) -> bool {
        let Drill(sample, first) = self.drill;
        self.step == sample.instance().len() && self.right_at_once == self.step - first
    }

    pub fn was_wrong(&self) -> bool {
        self.last_pick.is_some_and(|(_, pick)| pick != Pick::Allowed)
    }
}
