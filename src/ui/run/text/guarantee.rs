//! The sentences about the guarantee and about the three budgets.

use crate::model::Instance;
use crate::offline::Verdict;
use crate::online::Packing;
use crate::online::proof::Budget;
use crate::ui::run::guarantee::GuaranteeStatus;
use crate::ui::words::numbers::Units;

pub const OFFLINE_TITLE: &str = "Offline, knowing all items";

/// Says whether the items fit into the offline bins.
pub fn verdict(instance: &Instance, guarantee: &GuaranteeStatus) -> String {
    let bins = Units(instance.grid()).bins(instance.bins());
    match guarantee.report.verdict {
        Verdict::Yes(_) => format!("✓ These items fit into {bins}."),
        Verdict::No(_) => format!("✗ These items do not fit into {bins}."),
        Verdict::Unknown if guarantee.is_checking => format!("Checking whether these items fit into {bins}…"),
        Verdict::Unknown => format!("Whether these items fit into {bins} is unknown: the search gave up."),
    }
}

/// The reason why the items do not fit, followed by the item at which they stopped fitting.
pub fn why_not(reason: &str, guarantee: &GuaranteeStatus) -> String {
    match guarantee.report.first_break {
        Some(item) => format!("{reason} The guarantee first broke at item {}.", item + 1),
        None => reason.into(),
    }
}

/// How large the next item may be, if that is less than the capacity.
pub fn allowance(guarantee: &GuaranteeStatus, instance: &Instance) -> Option<String> {
    match guarantee.largest_safe().filter(|&safe| safe < instance.scale().of(12))? {
        0 => Some("Any further item would break the guarantee.".into()),
        safe => Some(format!("The next item may be up to {}.", Units(instance.grid()).size(safe))),
    }
}

/// The answer to the heading "Can you make it fail?".
pub fn challenge(instance: &Instance, guarantee: &GuaranteeStatus) -> String {
    if guarantee.is_broken() {
        return "Now you can. Send items until one fits nowhere, and the proof will run on your own bins."
            .into();
    }
    let bins = Units(instance.grid()).bins(instance.bins());
    format!("Only with items that do not fit into {bins}. Try it, and the proof will run on your own bins.")
}

/// Explains what w and v are for.
pub fn bookkeeping(instance: &Instance) -> String {
    let units = Units(instance.grid());
    format!(
        "The proof gives each item over {} a coin of +{}, and each class its dots. If w or v adds up to more than 0 \
         over all bins, the items cannot fit.",
        units.of(6),
        units.of(1)
    )
}

/// The heading of a budget's row in the table of budgets.
pub fn budget_name(budget: Budget) -> &'static str {
    match budget {
        Budget::Size => "size",
        Budget::Weight => "weight w",
        Budget::Value => "value v",
    }
}

/// The sum over all bins, against the most that items can reach if they keep the guarantee.
pub fn budget_used(budget: Budget, packing: &Packing) -> String {
    let units = Units(packing.grid);
    let excess = budget.excess(packing);
    let limit = budget.limit(packing);
    match budget {
        Budget::Size => format!("{}, at most {}", units.size(limit + excess), units.size(limit)),
        _ => format!("{}, at most 0", units.excess(budget, excess)),
    }
}

pub fn budgets_caption(instance: &Instance) -> String {
    format!("The sums over all bins, and what {} can hold", Units(instance.grid()).bins(instance.bins()))
}
