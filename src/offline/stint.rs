//! A share of the effort, so that methods can take turns.

use crate::model::Effort;

/// Its methods return `None` once the stint is over, which lets a search leave with `?`.
pub struct Stint<'a> {
    effort: &'a mut Effort,
    /// The stint ends when the effort has done this much work.
    end: u64,
}

impl<'a> Stint<'a> {
    pub fn new(effort: &'a mut Effort) -> Self {
        Self { effort, end: u64::MAX }
    }

    /// At most `work` of this stint.
    pub fn part(&mut self, work: u64) -> Stint<'_> {
        Stint { end: self.end.min(self.effort.done().saturating_add(work)), effort: self.effort }
    }

    #[inline]
    pub fn spend(&mut self, work: usize) -> Option<()> {
        (self.effort.spend(work) && self.effort.done() < self.end).then_some(())
    }
}
