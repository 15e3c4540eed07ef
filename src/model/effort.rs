//! The limit on how long a search may go on.
//!
//! A search calls [`Effort::spend`] or [`Effort::try_spend`] as it works, and stops when it is told to. The
//! numbers that it passes are rough estimates of what each step costs. They decide when a search stops or
//! gives way to another, but a poor estimate cannot make an answer wrong.

use std::time::Duration;

use web_time::Instant;

/// Reading the clock is slow in a browser, so the clock is read only once in this much work.
pub const WORK_BETWEEN_CLOCK_READINGS: u64 = 1 << 16;

/// How much a search may do, measured in time or in work.
///
/// A unit of work is roughly one turn of an inner loop, which takes a few nanoseconds. One part of a search
/// can also be given a *quota*, a smaller amount of work after which only that part stops.
pub struct Effort {
    /// The work that has been counted so far.
    done: u64,
    /// When `done` reaches this, the effort is used up, unless `clock` shows that there is time left.
    checkpoint: u64,
    /// When `done` reaches this, the current quota is used up.
    quota_end: u64,
    /// The start and the time limit. This is `None` for a limit in work, and once the time has run out.
    clock: Option<(Instant, Duration)>,
}

/// The quota that was in force before [`Effort::start_quota`], which [`Effort::end_quota`] puts back.
#[must_use]
pub struct OuterQuota {
    end: u64,
}

impl Effort {
    /// An effort that ends about `limit` from now.
    pub fn of_time(limit: Duration) -> Self {
        let clock = Some((Instant::now(), limit));
        Self { done: 0, checkpoint: WORK_BETWEEN_CLOCK_READINGS, quota_end: u64::MAX, clock }
    }

    /// An effort that ends after `limit` units of work, and so gives the same answers on every machine.
    pub fn of_work(limit: u64) -> Self {
        Self { done: 0, checkpoint: limit, quota_end: u64::MAX, clock: None }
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
    pub fn done(&self) -> u64 {
        self.done
    }

    /// Runs `task`, and tells it to stop after `quota` units of work at the latest.
    #[inline]
    pub fn with_quota<T>(&mut self, quota: u64, task: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.start_quota(quota);
        let result = task(self);
        self.end_quota(outer);
        result
    }

    /// Allows at most `quota` more units of work until [`Effort::end_quota`] is called. A quota that is
    /// started inside another one cannot outlast it.
    pub fn start_quota(&mut self, quota: u64) -> OuterQuota {
        let outer = OuterQuota { end: self.quota_end };
        self.quota_end = outer.end.min(self.done.saturating_add(quota));
        outer
    }

    /// Ends the current quota. The work that was done under it stays counted.
    pub fn end_quota(&mut self, outer: OuterQuota) {
        self.quota_end = outer.end;
    }

    /// Reads the clock, if there is one, and sets the next checkpoint if there is time left.
    #[cold]
    fn has_time_left(&mut self) -> bool {
        self.clock = self.clock.filter(|(start, limit)| start.elapsed() < *limit);
        if self.clock.is_some() {
            self.checkpoint = self.done + WORK_BETWEEN_CLOCK_READINGS;
        }
        self.clock.is_some()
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
