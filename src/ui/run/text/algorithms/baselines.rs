//! The words for First Fit and least loaded, the two algorithms that come to mind first.

use super::description::Description;
use super::last_step::LastStep;
use crate::ui::words::markup;

pub const DESCRIPTIONS: &[Description] = &[
    Description {
        name: "first-fit",
        title: "First Fit",
        idea: "Use the first bin that has room.",
        trust: Some("It can get stuck on items that keep the guarantee."),
    },
    Description {
        name: "least-loaded",
        title: "Least loaded",
        idea: "Use the bin that holds least.",
        trust: Some("It is never stuck, but with many bins its stretch can come close to 2."),
    },
];

pub fn why_first_fit(step: &LastStep, chosen_bin: usize) -> String {
    format!("Going by number, {}", step.first_fit(0.., chosen_bin))
}

pub fn why_least_loaded(chosen_bin: usize) -> String {
    format!("No bin held less than {}", markup::bin(chosen_bin))
}
