//! Every algorithm's name, idea and reasons, for the pictures that stand beside the paper's.

mod baselines;
mod description;
mod last_step;
mod rivals;
#[cfg(test)]
mod tests;
mod two_phase;

pub use description::Description;

use super::numbers::stretch;
use crate::model::Instance;
use crate::online::{Algorithm, Outcome};
use last_step::{LastStep, spell};

pub fn describe(algorithm: &Algorithm) -> &'static Description {
    let mut all = [two_phase::ALL, baselines::ALL, rivals::ALL].into_iter().flatten();
    all.find(|description| description.name == algorithm.name).expect("every algorithm is described")
}

/// How it has done so far, against its own limit.
pub fn result(algorithm: &Algorithm, outcome: &Outcome) -> String {
    let limit = match (algorithm.limit, outcome.limit()) {
        (Some((top, bottom)), Some(load)) => format!("limit {top}/{bottom}, or {}", spell(load)),
        _ => "no limit".into(),
    };
    match outcome.failed_item() {
        Some(item) => format!("✗ stuck at item {} ({limit})", item + 1),
        None => format!("stretch {} ({limit})", stretch(outcome.stretch())),
    }
}

/// Why the last item went where it did.
pub fn reason(algorithm: &Algorithm, instance: &Instance, outcome: &Outcome) -> String {
    match LastStep::of(instance, outcome) {
        None => String::new(),
        Some(step) => match outcome.placed.last() {
            Some(placed) if outcome.failed.is_none() => {
                let why = (describe(algorithm).why)(&step, *placed);
                format!("{why}: {}.", step.sum(placed.bin))
            }
            _ => step.why_stuck(),
        },
    }
}
