//! The verdict on the guarantee, and the three budgets.

use super::numbers::Units;
use crate::model::{Instance, Ticks};
use crate::offline::Verdict;
use crate::online::Packing;
use crate::online::proof::Budget;
use crate::ui::store::Guarantee;

pub const OFFLINE_TITLE: &str = "Offline, knowing all items";

pub fn verdict(instance: &Instance, guarantee: &Guarantee) -> String {
    let bins = Units(instance.grid()).bins(instance.bins());
    match guarantee.survey.verdict {
        Verdict::Yes(_) => format!("✓ These items fit into {bins}."),
        Verdict::No(_) => format!("✗ These items do not fit into {bins}."),
        Verdict::Unknown if guarantee.is_checking => format!("Checking whether these items fit into {bins}…"),
        Verdict::Unknown => format!("Whether these items fit into {bins} is unknown: the search gave up."),
    }
}

/// The reason is about all items so far, so it comes before the item at which they stopped fitting.
pub fn why_not(reason: &str, guarantee: &Guarantee) -> String {
    match guarantee.survey.first_break {
        Some(item) => format!("{reason} The guarantee first broke at item {}.", item + 1),
        None => reason.into(),
    }
}

/// The caption under the ruler: how large the next item may be.
pub fn allowance(guarantee: &Guarantee, units: Units) -> Option<String> {
    let survey = &guarantee.survey;
    if let Some(item) = survey.first_break {
        return Some(format!("✗ Item {} broke the guarantee", item + 1));
    }
    match (survey.largest_safe?, survey.is_final) {
        (0, false) => None,
        (0, true) => Some("any further item breaks the guarantee".into()),
        (safe, true) => Some(format!("the guarantee allows up to {}", units.size(safe))),
        (safe, false) => Some(format!("the guarantee allows {}, perhaps more", units.size(safe))),
    }
}

/// The items' total, and the budget.
pub fn spell_budget(budget: Budget, excess: Ticks, packing: &Packing) -> [String; 2] {
    let (units, limit) = (Units(packing.grid), budget.limit(packing));
    let spell = |ticks| if budget == Budget::Size { units.size(ticks) } else { units.weight(ticks) };
    [limit + excess, limit].map(spell)
}

pub fn budgets_caption(instance: &Instance) -> String {
    format!("Three budgets: what {} can hold", Units(instance.grid()).bins(instance.bins()))
}
