//! What the page says about each algorithm: its title and idea, its result so far, and why it placed the last item
//! where it did. These sentences stand under the pictures that compare an algorithm with the paper's.

mod baselines;
mod description;
mod last_step;
mod rivals;
#[cfg(test)]
mod tests;
mod two_phase;

pub use self::description::Description;
use self::last_step::{LastStep, spell_share};
use crate::model::Instance;
use crate::online::{Algorithm, AnyRule, Outcome, Placement};
use crate::ui::words::numbers::stretch;

/// Finds the title and the idea of an algorithm.
pub fn describe(algorithm: &Algorithm) -> &'static Description {
    let mut all =
        [two_phase::DESCRIPTIONS, baselines::DESCRIPTIONS, rivals::DESCRIPTIONS].into_iter().flatten();
    all.find(|description| description.name == algorithm.name).expect("every algorithm is described")
}

/// Says how the algorithm has done so far, as in "stretch 1.25 (limit 3/2, or 18)".
pub fn result(algorithm: &Algorithm, outcome: &Outcome) -> String {
    let limit = match (algorithm.limit, outcome.limit()) {
        (Some((numerator, denominator)), Some(load)) => {
            format!("limit {numerator}/{denominator}, or {}", spell_share(load))
        }
        _ => "no limit".into(),
    };
    match outcome.failed_item() {
        Some(item) => format!("✗ stuck at item {} ({limit})", item + 1),
        None => format!("stretch {} ({limit})", stretch(outcome.stretch())),
    }
}

/// Says why the last item went where it did, or why it fitted nowhere. The text is empty before the first item.
pub fn reason(instance: &Instance, outcome: &Outcome) -> String {
    let Some(step) = LastStep::of(instance, outcome) else { return String::new() };
    match outcome.placed.last() {
        Some(&placement) if outcome.failed.is_none() => {
            format!("{}: {}.", why_this_bin(&step, placement), step.sum(placement.bin))
        }
        _ => step.why_stuck(),
    }
}

/// Explains the rule that placed the item. The sentence has no full stop, because the bin's sum follows it.
fn why_this_bin(step: &LastStep, Placement { bin, rule }: Placement) -> String {
    match rule {
        AnyRule::TwoPhase(rule) => two_phase::why(step, rule, bin),
        AnyRule::FirstFit | AnyRule::TwoBins(_) => baselines::why_first_fit(step, bin),
        AnyRule::LeastLoaded => baselines::why_least_loaded(bin),
        AnyRule::Evasive(rule) => rivals::why_evasive(step, rule, bin),
        AnyRule::AzarRegev(rule) => rivals::why_azar_regev(step, rule, bin),
        AnyRule::KellererKotov(rule) => rivals::why_kellerer_kotov(step, rule, bin),
        AnyRule::Table => format!("The table names bin {}", bin + 1),
    }
}
