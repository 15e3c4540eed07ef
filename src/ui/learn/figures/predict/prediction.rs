//! The figures in which the reader says where each item of a run goes.

use crate::online::{Packing, Pick};
use crate::ui::learn::figures::runs::Sample;

/// A run whose remaining items the reader must place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PredictionTask {
    pub sample: Sample,
    pub already_placed: usize,
}

pub const FIRST_PHASE: PredictionTask =
    PredictionTask { sample: Sample(7, "2,7,2.5,3.5,5,8,10,1"), already_placed: 2 };
pub const WITH_BLOCKS: PredictionTask =
    PredictionTask { sample: Sample(10, "7,3.5,2.5,4.5x6,8,10,7,9.5,9,3"), already_placed: 9 };

/// How far the reader has got with a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prediction {
    prediction_task: PredictionTask,
    /// The number of items that are placed.
    pub step: usize,
    /// The bin that was picked last, and what the rules say to it.
    pub last_pick: Option<(usize, Pick)>,
    /// The number of items whose bin the reader found at the first try.
    pub right_at_once: usize,
}

impl Prediction {
    pub fn new(prediction_task: PredictionTask) -> Self {
        Self { prediction_task, step: prediction_task.already_placed, last_pick: None, right_at_once: 0 }
    }

    /// The state after the reader has picked a bin. The item is placed only if the rules allow that bin.
    pub fn pick(mut self, bin: usize) -> Self {
        let instance = self.prediction_task.sample.instance();
        let Some(&size) = instance.ticks().get(self.step) else { return self };
        let pick = Packing::of_first(&instance, self.step).engine.judge(size, bin);
        if pick == Pick::Allowed {
            self.right_at_once += usize::from(!self.was_wrong());
            self.step += 1;
        }
        Self { last_pick: Some((bin, pick)), ..self }
    }

    /// Whether the reader has placed every item at the first try.
    pub fn has_passed(&self) -> bool {
        let PredictionTask { sample, already_placed } = self.prediction_task;
        self.step == sample.instance().len() && self.right_at_once == self.step - already_placed
    }

    /// Whether the last pick was refused.
    pub fn was_wrong(&self) -> bool {
        self.last_pick.is_some_and(|(_, pick)| pick != Pick::Allowed)
    }
}
