//! The paper's rules and invariants, and what each rule is for.

use super::numbers::Units;
use crate::online::proof::Invariant;
use crate::online::{Phase, Rule};

pub fn phase_title(phase: Phase) -> &'static str {
    match phase {
        Phase::First => "First phase",
        Phase::SecondHuge => "Second phase, with huge-item bins",
        Phase::SecondRegular => "Second phase",
    }
}

/// The items that a rule is for.
pub fn items(rule: Rule) -> &'static str {
    use Rule::*;
    match rule {
        RegularToHugeItem | RegularToRegular | RegularToTiny => "a regular item",
        MediumToMediumItem => "a medium item",
        LargeToLargeItem => "a large item",
        HugeToRegular | HugeToTiny | HugeFromEnd => "a huge item",
        ToEmpty => "failing that, any",
        OtherFromStart => "any other item",
        FirstFit => "every item",
    }
}

/// The bin that a rule gives them.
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

pub fn statement(rule: Rule, units: Units) -> String {
    let items = match rule {
        Rule::ToEmpty => "an item that no other rule places",
        Rule::OtherFromStart => "an item that is not huge",
        _ => items(rule),
    };
    format!("**The paper’s rule {}:** {items} goes into {}.", rule.name(), destination(rule, units))
}

pub fn purpose(rule: Rule, units: Units) -> String {
    let [four, six, twelve] = [4, 6, 12].map(|n| units.of(n));
    match rule {
        Rule::RegularToHugeItem => {
            format!("A huge item alone leaves its bin short of {twelve}. Small ones fill it up.")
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
            "All open bins but two have a huge item, so only their gaps are left to fill.".into()
        }
        Rule::HugeFromEnd => {
            "That keeps huge items out of the empty bins further up, where two large ones fit.".into()
        }
        Rule::OtherFromStart => {
            "So an item in a later bin proves that every earlier bin is well filled.".into()
        }
    }
}

pub const INVARIANTS_NOW: &str = "What the first phase keeps true";
pub const INVARIANTS_AT_END: &str = "What was true when the first phase ended";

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
