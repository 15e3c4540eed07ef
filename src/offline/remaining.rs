//! Keeps track of the items that a greedy method has yet to place, and quickly finds the largest one that
//! fits.

use super::problem::PackingProblem;
use crate::model::Ticks;

/// The items of a problem that have no bin yet.
pub struct RemainingItems<'a> {
    problem: &'a PackingProblem,
    /// The number of items of each kind that remain.
    counts: Vec<usize>,
    /// A kind that has items left points to itself, and a kind that has none points to a later kind. One
    /// extra entry at the end points to itself.
    skip_to: Vec<usize>,
}

impl<'a> RemainingItems<'a> {
    /// Starts with the first `counts[kind]` items of each kind.
    pub fn new(problem: &'a PackingProblem, counts: Vec<usize>) -> Self {
        let first_pointer = |kind: usize| if counts.get(kind) == Some(&0) { kind + 1 } else { kind };
        let skip_to = (0..=counts.len()).map(first_pointer).collect();
        Self { problem, counts, skip_to }
    }

    /// The number of items of this kind that remain.
    pub fn count(&self, kind: usize) -> usize {
        self.counts[kind]
    }

    /// The first kind, from `kind` on, that has items left.
    pub fn first_from(&mut self, mut kind: usize) -> Option<usize> {
        while self.skip_to[kind] != kind {
            // Shortening the chain of pointers on the way makes later calls quicker.
            self.skip_to[kind] = self.skip_to[self.skip_to[kind]];
            kind = self.skip_to[kind];
        }
        (kind < self.counts.len()).then_some(kind)
    }

    /// The largest kind that has items left and fits into `room`.
    pub fn largest_within(&mut self, room: Ticks) -> Option<usize> {
        self.first_from(self.problem.first_kind_within(room))
    }

    /// Removes the last remaining item of this kind, and returns its rank.
    pub fn take(&mut self, kind: usize) -> usize {
        self.counts[kind] -= 1;
        if self.counts[kind] == 0 {
            self.skip_to[kind] = kind + 1;
        }
        self.problem.first_ranks[kind] + self.counts[kind]
    }
}
