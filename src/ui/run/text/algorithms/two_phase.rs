//! The words for the paper's algorithm, and for the four what-ifs that change one of its rules.

use super::{Description, LastStep};
use crate::online::Rule;
use crate::ui::words::markup;

/// All what-ifs carry the same warning.
const fn what_if(name: &'static str, title: &'static str, idea: &'static str) -> Description {
    let trust = "With this one rule changed, it can get stuck on items that keep the guarantee.";
    Description { name, title, idea, trust }
}

pub const DESCRIPTIONS: &[Description] = &[
    Description {
        name: "two-phase",
        title: "The paper’s algorithm",
        idea: "Keep bins low or full, then fill a list of blocks from both ends.",
        trust: "The paper proves that 3/2 always suffices.",
    },
    what_if("what-if-never-stop", "What if it never stops?", "The first phase lasts until no bin is empty."),
    what_if(
        "what-if-ratio-1",
        "What if the ratio is one?",
        "The first phase ends at one regular bin for each empty one.",
    ),
    what_if(
        "what-if-empty-last",
        "What if empty bins come last?",
        "The list has all regular bins before the empty ones.",
    ),
    what_if(
        "what-if-huge-in-front",
        "What if huge items search from the left?",
        "Huge items search the list from its start.",
    ),
];

pub fn why(step: &LastStep, rule: Rule, chosen_bin: usize) -> String {
    let item = step.item();
    let bin = markup::bin(chosen_bin);
    let six = step.share_of_capacity(6, 12);
    match rule {
        Rule::RegularToHugeItem => format!("The {item} tops up the huge item in {bin}"),
        Rule::RegularToRegular => format!("Regular {bin} stays within {six}"),
        Rule::RegularToTiny => format!("Tiny {bin} stays within {six}"),
        Rule::MediumToMediumItem => format!("The {item} is medium, and joins its own kind in {bin}"),
        Rule::LargeToLargeItem => format!("The {item} is large, and joins its own kind in {bin}"),
        Rule::HugeToRegular => format!("The {item} is huge, and regular {bin} has kept room for it"),
        Rule::HugeToTiny => format!("The {item} is huge, and with no regular bin it joins tiny {bin}"),
        Rule::ToEmpty => format!("No bin in use suits the {item}, so it opens {bin}"),
        Rule::FirstFit | Rule::OtherFromStart => step.search_from_start(chosen_bin),
        Rule::HugeFromEnd => format!("The {item} is huge. {}", step.search_from_end(chosen_bin)),
    }
}
