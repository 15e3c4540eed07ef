//! What the page says about each algorithm: its title and idea, its result so far, and why it placed the last item
//! where it did. These sentences stand under the pictures that compare an algorithm with the paper's.

mod last_step;
mod rivals;
#[cfg(test)]
mod tests;
mod two_phase;

use self::last_step::{LastStep, spell_share};
use crate::model::Instance;
use crate::online::{Algorithm, AnyRule, Outcome, Placement};
use crate::ui::words::markup;
use crate::ui::words::numbers::stretch;

/// The fixed texts on the card of one algorithm.
pub struct Description {
    /// The name that the algorithm has in `ALGORITHMS`, such as `first-fit`.
    name: &'static str,
    /// The name that a reader sees, such as "First Fit".
    pub title: &'static str,
    /// How the algorithm works, in a sentence or two.
    pub idea: &'static str,
    /// How far the algorithm can be trusted: whether its limit is proved, and whether it can get stuck.
    pub trust: &'static str,
}

/// The two algorithms that come to mind first.
const BASELINES: &[Description] = &[
    Description {
        name: "first-fit",
        title: "First Fit",
        idea: "Use the first bin that has room.",
        trust: "It can get stuck on items that keep the guarantee.",
    },
    Description {
        name: "least-loaded",
        title: "Least loaded",
        idea: "Use the bin that holds least.",
        trust: "It is never stuck, but with many bins its stretch can come close to 2.",
    },
];

/// Finds the title and the idea of an algorithm.
pub fn describe(algorithm: &Algorithm) -> &'static Description {
    let mut all = [two_phase::DESCRIPTIONS, BASELINES, rivals::DESCRIPTIONS].into_iter().flatten();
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
        AnyRule::FirstFit | AnyRule::TwoBins(_) => format!("Going by number, {}", step.first_fit(0.., bin)),
        AnyRule::LeastLoaded => format!("No bin held less than {}", markup::bin(bin)),
        AnyRule::Evasive(rule) => rivals::why_evasive(step, rule, bin),
        AnyRule::AzarRegev(rule) => rivals::why_azar_regev(step, rule, bin),
        AnyRule::KellererKotov(rule) => rivals::why_kellerer_kotov(step, rule, bin),
        AnyRule::Table => format!("The table names bin {}", bin + 1),
    }
}
