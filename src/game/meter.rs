//! A search's allowance, with reports of its progress.

use std::time::Duration;

use web_time::Instant;

use crate::model::Effort;

/// The work between two looks at the clock.
const STRIDE: u64 = 1 << 20;

pub struct Meter<'a> {
    /// How many positions have been expanded.
    pub positions: u64,
    pub report_every: Duration,
    effort: &'a mut Effort,
    progress: &'a mut dyn FnMut(u64),
    /// The work at which to stop, even if the allowance goes on.
    cutoff: u64,
    checkpoint: u64,
    reported: Instant,
}

impl<'a> Meter<'a> {
    pub fn new(effort: &'a mut Effort, progress: &'a mut dyn FnMut(u64)) -> Self {
        Self {
            positions: 0,
            report_every: Duration::from_millis(200),
            cutoff: u64::MAX,
            checkpoint: effort.done() + STRIDE,
            effort,
            progress,
            reported: Instant::now(),
        }
    }

    /// Allows `task` at most this much work.
    pub fn within<T>(&mut self, work: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        self.cutoff = self.effort.done() + work;
        let result = task(self);
        self.cutoff = u64::MAX;
        result
    }

    /// Counts work. `None` means that the allowance is used up, so `?` ends the search.
    pub fn spend(&mut self, work: usize) -> Option<()> {
        if self.effort.done() >= self.checkpoint {
            self.checkpoint = self.effort.done() + STRIDE;
            if self.reported.elapsed() >= self.report_every {
                self.reported = Instant::now();
                (self.progress)(self.positions);
            }
        }
        (self.effort.spend(work) && self.effort.done() < self.cutoff).then_some(())
    }
}
