//! What is known of the guarantee at one step of an instance.

use crate::model::{Effort, Instance, Ticks};
use crate::offline::{Survey, Verdict, survey};

/// Up to this many items and bins, a first look takes a small part of a frame. It settles most of what people
/// click in, so the verdict does not flicker. The rest is the worker's.
const FIRST_LOOK_UP_TO: usize = 400;
const FIRST_LOOK_WORK: u64 = 300_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Guarantee {
    pub survey: Survey,
    /// More may yet become known.
    pub is_checking: bool,
}

impl Guarantee {
    pub fn at_first_look(instance: &Instance, step: usize) -> Self {
        let survey = if step.max(instance.bins()) > FIRST_LOOK_UP_TO {
            Survey { verdict: Verdict::Unknown, first_break: None, largest_safe: None, is_final: false }
        } else {
            survey(instance, step, &mut Effort::of_work(FIRST_LOOK_WORK), &mut |_| {})
        };
        Self { is_checking: !survey.is_final, survey }
    }

    /// With a report of the worker. That starts afresh, so its first reports may know less than the first look.
    pub fn with_report(&self, report: &Survey, is_last: bool) -> Self {
        let knows = |known: &Survey| (known.is_final, known.verdict != Verdict::Unknown, known.largest_safe);
        let survey = if knows(report) > knows(&self.survey) { report } else { &self.survey };
        Self { survey: survey.clone(), is_checking: !is_last && !survey.is_final }
    }

    /// The bin of each item in an offline packing, if one has been found.
    pub fn packing(&self) -> Option<&[usize]> {
        match &self.survey.verdict {
            Verdict::Yes(bins) => Some(bins),
            _ => None,
        }
    }

    /// The largest next item that keeps the guarantee, if the guarantee holds and that size is known for sure.
    pub fn largest_safe(&self) -> Option<Ticks> {
        self.survey.largest_safe.filter(|_| self.survey.is_final && self.holds())
    }

    pub fn holds(&self) -> bool {
        self.packing().is_some()
    }

    pub fn is_broken(&self) -> bool {
        matches!(self.survey.verdict, Verdict::No(_))
    }
}
