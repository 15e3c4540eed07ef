//! The limit on how long a search may go on, and the reports on how far it has got.
//!
//! A search calls [`Effort::spend`] or [`Effort::try_spend`] as it works, and stops when it is told to. The
//! numbers that it passes are rough estimates of what each step costs. They decide when a search stops or
//! gives way to another, but a poor estimate cannot make an answer wrong.

use std::time::Duration;

use web_time::Instant;

/// Reading the clock is slow in a browser, so the clock is read only once in this much work.
pub const WORK_BETWEEN_CLOCK_READINGS: u64 = 1 << 16;
/// The usual time between two reports of progress.
const REPORT_INTERVAL: Duration = Duration::from_millis(200);

/// How much a search may do, measured in time or in work.
///
/// A unit of work is roughly one turn of an inner loop, which takes a few nanoseconds. One part of a search
/// can also be given a *quota*, a smaller amount of work after which only that part stops.
pub struct Effort<'a> {
    /// The number of positions that have been searched. A game search counts this up.
    pub positions: u64,
    /// The least time between two reports.
    pub report_interval: Duration,
    /// This is told the number of positions.
    on_progress: Option<&'a mut dyn FnMut(u64)>,
    /// The time from the start until the last report.
    last_report: Duration,
    /// The work that has been counted so far.
    done: u64,
    /// When `done` reaches this, the effort is used up, unless `clock` shows that there is time left.
    checkpoint: u64,
    /// When `done` reaches this, the current quota is used up.
    quota_end: u64,
    /// The start and the time limit. This is `None` for a limit in work, and once the time has run out.
    clock: Option<(Instant, Duration)>,
}

impl<'a> Effort<'a> {
    /// An effort that ends about `limit` from now.
    pub fn of_time(limit: Duration) -> Self {
        Self { clock: Some((Instant::now(), limit)), ..Self::of_work(WORK_BETWEEN_CLOCK_READINGS) }
    }

    /// Like [`Effort::of_time`]. A few times a second, `on_progress` is told the number of positions.
    pub fn reporting(limit: Duration, on_progress: &'a mut dyn FnMut(u64)) -> Self {
        Self { on_progress: Some(on_progress), ..Self::of_time(limit) }
    }

    /// An effort that ends after `limit` units of work, and so gives the same answers on every machine.
    pub fn of_work(limit: u64) -> Self {
        Self {
            positions: 0,
            report_interval: REPORT_INTERVAL,
            on_progress: None,
            last_report: Duration::ZERO,
            done: 0,
            checkpoint: limit,
            quota_end: u64::MAX,
            clock: None,
        }
    }

    /// Counts work, and tells whether the search may go on.
    ///
    /// Once the answer is false, it stays false until the quota that was used up has ended, or for good if
    /// the whole effort is used up. So a short step may ignore the answer and leave the stopping to a later
    /// step.
    #[inline]
    pub fn spend(&mut self, work: usize) -> bool {
        self.done += work as u64;
        (self.done < self.checkpoint || self.has_time_left()) && self.done < self.quota_end
    }

    /// Like [`Effort::spend`], but returns `None` to say "stop", so that a search can leave with `?`.
    #[inline]
    pub fn try_spend(&mut self, work: usize) -> Option<()> {
        self.spend(work).then_some(())
    }

    /// Returns `None` if the search must stop, without counting any work.
    #[inline]
    pub fn check_remaining(&mut self) -> Option<()> {
        self.try_spend(0)
    }

    /// The work that has been counted so far.
    #[cfg(test)]
    pub fn done(&self) -> u64 {
        self.done
    }

    /// Runs `task`, and tells it to stop after `quota` units of work at the latest. A quota inside another one
    /// cannot outlast it.
    #[inline]
    pub fn with_quota<T>(&mut self, quota: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let outer_end = self.quota_end;
        self.quota_end = outer_end.min(self.done.saturating_add(quota));
        let result = task(self);
        self.quota_end = outer_end;
        result
    }

    /// Reads the clock, if there is one. If there is time left, this sets the next checkpoint, and makes a report if
    /// one is due.
    #[cold]
    fn has_time_left(&mut self) -> bool {
        let Some((start, limit)) = self.clock else { return false };
        let elapsed = start.elapsed();
        if elapsed >= limit {
            self.clock = None;
            return false;
        }
        self.checkpoint = self.done + WORK_BETWEEN_CLOCK_READINGS;
        if let Some(on_progress) = &mut self.on_progress
            && elapsed >= self.last_report + self.report_interval
        {
            self.last_report = elapsed;
            on_progress(self.positions);
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quota_stops_only_its_own_task() {
        let mut effort = Effort::of_work(100);
        effort.with_quota(10, |effort| {
            assert!(effort.spend(9));
            assert!(!effort.spend(1));
        });
        assert!(effort.spend(89));
        assert!(!effort.spend(1));
    }

    #[test]
    fn a_quota_cannot_outlast_the_quota_or_the_effort_around_it() {
        let mut effort = Effort::of_work(100);
        effort.with_quota(10, |effort| {
            assert!(!effort.with_quota(50, |effort| effort.spend(10)));
            assert_eq!(effort.check_remaining(), None);
        });
        assert!(!effort.with_quota(u64::MAX, |effort| effort.spend(90)));
    }
}
