//! The paper's rules and invariants, and what each rule is for.

use crate::online::proof::Invariant;
use crate::online::{BinType, Rule};
use crate::ui::run::packed::Run;
use crate::ui::words::markup::unbroken;
use crate::ui::words::numbers::Units;

/// The rule that ends the first phase, with this run's numbers of regular and empty bins.
pub fn stopping_rule(run: &Run) -> String {
    let [r, e] = [BinType::Regular, BinType::Empty].map(|kind| run.packing.engine.count(kind));
    let counts = format!("**r\u{a0}=\u{a0}{r}** regular and **e\u{a0}=\u{a0}{e}** empty bins");
    let rule = unbroken("**r < 3e**".into());
    match run.packing.second_phase_from() {
        None => format!("The first phase lasts while {rule}. With {counts}, it goes on."),
        Some(_) if run.is_in_first_phase() => {
            format!("The first phase lasts while {rule}. With {counts}, it must end.")
        }
        Some(items) => {
            format!("The first phase lasted while {rule}. It ended after item {items}, with {counts}.")
        }
    }
}

/// The items that a rule is for.
pub fn items(rule: Rule) -> &'static str {
    use Rule::*;
    match rule {
        RegularToHugeItem | RegularToRegular | RegularToTiny => "regular",
        MediumToMediumItem => "medium",
        LargeToLargeItem => "large",
        HugeToRegular | HugeToTiny | HugeFromEnd => "huge",
        ToEmpty | OtherFromStart => "otherwise",
        FirstFit => "any",
    }
}

/// The bin to which a rule sends its items.
pub fn destination(rule: Rule, units: Units) -> String {
    match rule {
        Rule::RegularToHugeItem => "a huge-item bin".into(),
        Rule::RegularToRegular => format!("a regular bin that stays within {}", units.of(6)),
        Rule::RegularToTiny => format!("the tiny bin, if it stays within {}", units.of(6)),
        Rule::MediumToMediumItem => "the medium-item bin".into(),
        Rule::LargeToLargeItem => "the large-item bin".into(),
        Rule::HugeToRegular => "a regular bin".into(),
        Rule::HugeToTiny => "the tiny bin".into(),
        Rule::ToEmpty => "an empty bin".into(),
        Rule::FirstFit | Rule::OtherFromStart => "the first bin of the list with room".into(),
        Rule::HugeFromEnd => "the last bin of the list with room".into(),
    }
}

/// Why the algorithm has this rule.
pub fn purpose(rule: Rule, units: Units) -> String {
    let [four, six, twelve] = [4, 6, 12].map(|n| units.of(n));
    match rule {
        Rule::RegularToHugeItem => {
            format!("A huge item alone leaves its bin short of {twelve}. Regular items fill the gap.")
        }
        Rule::RegularToRegular | Rule::RegularToTiny => {
            format!("A bin of at most {six} can still take any item.")
        }
        Rule::MediumToMediumItem => {
            format!("With medium items kept apart, every regular bin but one holds more than {four}.")
        }
        Rule::LargeToLargeItem => {
            format!("Two large items always fit together, and fill their bin past {twelve}.")
        }
        Rule::HugeToRegular | Rule::HugeToTiny => "Low bins are kept low for just this item.".into(),
        Rule::ToEmpty => {
            "Empty bins come last: the second phase needs one for every three regular bins.".into()
        }
        Rule::FirstFit => {
            "At most two open bins lack a huge item, so little more than gaps is left to fill.".into()
        }
        Rule::HugeFromEnd => {
            "That keeps huge items out of the empty bins further up, where two large items fit.".into()
        }
        Rule::OtherFromStart => {
            "So an item in a later bin proves that every earlier bin is well filled.".into()
        }
    }
}

pub const INVARIANTS_NOW: &str = "What the first phase keeps true";
pub const INVARIANTS_AT_END: &str = "What was true when the first phase ended";

/// States one invariant of the first phase.
pub fn invariant(invariant: Invariant, units: Units) -> String {
    match invariant {
        Invariant::Typed => "Every bin has a type".into(),
        Invariant::CompleteHaveValue => "Complete bins have a value v ≥ 0".into(),
        Invariant::HugeExcludesSmall => "A huge-item bin rules out regular and tiny bins".into(),
        Invariant::OneLargeOneMedium => "At most one large-item bin and one medium-item bin".into(),
        Invariant::OneTiny => {
            format!("At most one tiny bin; with any regular bin it exceeds {}", units.of(6))
        }
        Invariant::OneLightRegular => format!("At most one regular bin holds {} or less", units.of(4)),
        Invariant::FewRegular => "At most three regular bins for each empty one, and three more".into(),
    }
}
