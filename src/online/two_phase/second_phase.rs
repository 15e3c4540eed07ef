//! The second phase, with one function for each of the paper's rules.
//!
//! Every rule is First Fit on the list that `list.rs` has made: an item takes the first bin that stays within 18.
//! The rules differ only in the end of the list at which they start.

use super::bin::BinType;
use super::bins::Bins;
use super::rule::{Decision, Phase, Rule};
use crate::model::{Class, Scale, Ticks};
use crate::online::ordered_bins::OrderedBins;

/// The most that a bin may hold, on the scale of 12.
pub const LIMIT: i32 = 18;

/// The paper has two second phases. The bins that the first phase leaves decide which of them follows.
pub fn which(bins: &Bins) -> Phase {
    if bins.count(BinType::HugeItem) > 0 { Phase::SecondHuge } else { Phase::SecondRegular }
}

/// The one rule that applies to an item of this class, in one of the two second phases.
pub fn rule_for(phase: Phase, class: Class) -> Rule {
    match (phase, class) {
        (Phase::SecondHuge, _) => Rule::FirstFit,
        (_, Class::Huge) => Rule::HugeFromEnd,
        _ => Rule::OtherFromStart,
    }
}

/// Finds a bin for the item. If there is none, then the items so far break the guarantee.
pub fn choose(phase: Phase, list: &OrderedBins, size: Ticks, scale: Scale) -> Option<Decision> {
    match rule_for(phase, scale.class(size)) {
        Rule::FirstFit => any_from_start(list, size, scale),
        Rule::HugeFromEnd => huge_from_end(list, size, scale),
        _ => other_from_start(list, size, scale),
    }
}

/// Rule 2h.2: with huge-item bins, every item searches the list from its start.
fn any_from_start(list: &OrderedBins, size: Ticks, scale: Scale) -> Option<Decision> {
    let bin = list.first_at_most(scale.of(LIMIT) - size)?;
    Some(Decision::new(bin, Rule::FirstFit))
}

/// Rule 2r.2: without huge-item bins, a huge item searches the list from its end.
fn huge_from_end(list: &OrderedBins, size: Ticks, scale: Scale) -> Option<Decision> {
    let bin = list.last_at_most(scale.of(LIMIT) - size)?;
    Some(Decision::new(bin, Rule::HugeFromEnd))
}

/// Rule 2r.3: without huge-item bins, any other item searches the list from its start.
pub fn other_from_start(list: &OrderedBins, size: Ticks, scale: Scale) -> Option<Decision> {
    let bin = list.first_at_most(scale.of(LIMIT) - size)?;
    Some(Decision::new(bin, Rule::OtherFromStart))
}
