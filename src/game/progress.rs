//! Tells the caller of a long game search how far the search has got.

use std::time::Duration;

use web_time::Instant;

use crate::model::Effort;

/// The usual time between two reports.
const REPORT_INTERVAL: Duration = Duration::from_millis(200);
/// Reading the clock is slow in a browser, so the clock is read only once in this much work.
const WORK_BETWEEN_CLOCK_READINGS: u64 = 1 << 20;

/// An [`Effort`] that, as it is spent, reports how many positions have been searched. It sets no limit of its
/// own.
pub struct ReportingEffort<'a> {
    /// The number of positions that have been searched. The search counts this up.
    pub positions: u64,
    /// The least time between two reports.
    pub report_interval: Duration,
    effort: &'a mut Effort,
    on_progress: &'a mut dyn FnMut(u64),
    /// The clock is next read when the effort has done this much work.
    next_clock_reading: u64,
    last_report: Instant,
}

impl<'a> ReportingEffort<'a> {
    /// `on_progress` will be called a few times a second with the number of positions.
    pub fn new(effort: &'a mut Effort, on_progress: &'a mut dyn FnMut(u64)) -> Self {
        Self {
            positions: 0,
            report_interval: REPORT_INTERVAL,
            next_clock_reading: effort.done() + WORK_BETWEEN_CLOCK_READINGS,
            effort,
            on_progress,
            last_report: Instant::now(),
        }
    }

    /// Runs `task`, and tells it to stop after `quota` units of work at the latest.
    pub fn with_quota<T>(&mut self, quota: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.effort.start_quota(quota);
        let result = task(self);
        self.effort.end_quota(outer);
        result
    }

    /// Counts the work of a short step, and leaves any stopping to a later step.
    #[inline]
    pub fn count(&mut self, work: usize) {
        self.effort.spend(work);
    }

    /// Makes a report if one is due, and counts work. `None` means that the search must stop.
    #[inline]
    pub fn try_spend(&mut self, work: usize) -> Option<()> {
        if self.effort.done() >= self.next_clock_reading {
            self.next_clock_reading = self.effort.done() + WORK_BETWEEN_CLOCK_READINGS;
            if self.last_report.elapsed() >= self.report_interval {
                self.last_report = Instant::now();
                (self.on_progress)(self.positions);
            }
        }
        self.effort.try_spend(work)
    }
}
