//! Marks a link to a puzzle in the same way as the page does.

use std::time::Duration;

use crate::formats::Link;
use crate::model::{Error, Instance};
use crate::offline::{Verdict, check_guarantee};
use crate::puzzle::Puzzle;

pub struct PuzzleMark {
    pub puzzle: Puzzle,
    /// `None` if the algorithm is broken, but the check of the guarantee ran out of time.
    pub is_solved: Option<bool>,
}

impl PuzzleMark {
    /// Only the items that have arrived count: those up to the link's `step`, and none after the algorithm is stuck.
    pub fn of(puzzle: Puzzle, link: &Link, instance: &Instance, time_limit: Duration) -> Result<Self, Error> {
        let step = link.whole("step")?.unwrap_or(usize::MAX).min(instance.len());
        let outcome = puzzle.algorithm().run(instance, step)?;
        if !Puzzle::is_broken(&outcome) {
            return Ok(Self { puzzle, is_solved: Some(false) });
        }
        let arrived = outcome.failed_item().map_or(step, |failed| failed + 1);
        let is_solved = match check_guarantee(&instance.truncated(arrived)?, time_limit) {
            Verdict::Yes(_) => Some(true),
            Verdict::No(_) => Some(false),
            Verdict::Unknown => None,
        };
        Ok(Self { puzzle, is_solved })
    }
}
