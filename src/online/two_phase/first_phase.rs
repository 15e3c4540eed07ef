//! The first phase, line for line. Where the paper leaves a choice, the lowest-numbered bin wins.

use super::bin::BinType::{Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use super::bins::Bins;
use super::rule::{Decision, Rule};
use crate::model::{Class, Ticks};

/// Line 1. There are `r` regular bins and `e` empty ones.
pub fn goes_on(r: usize, e: usize) -> bool {
    r < 3 * e
}

/// Lines 2 to 11: the first rule that finds a bin. While the phase lasts there is an empty one.
pub fn choose(bins: &Bins, size: Ticks) -> Option<Decision> {
    let by = |rule, bin: Option<usize>| bin.map(|bin| Decision::new(bin, rule));
    let stays_within_6 = |kind| bins.first_at_most(kind, bins.scale().of(6) - size);

    match bins.scale().class(size) {
        Class::Regular => by(Rule::RegularToHugeItem, bins.first(HugeItem)) // line 3
            .or_else(|| by(Rule::RegularToRegular, stays_within_6(Regular))) // line 4
            .or_else(|| by(Rule::RegularToTiny, stays_within_6(Tiny))), // line 5
        Class::Medium => by(Rule::MediumToMediumItem, bins.first(MediumItem)), // line 6
        Class::Large => by(Rule::LargeToLargeItem, bins.first(LargeItem)),     // line 7
        Class::Huge => by(Rule::HugeToRegular, bins.first(Regular)) // line 9
            .or_else(|| by(Rule::HugeToTiny, bins.first(Tiny))), // line 10
    }
    .or_else(|| by(Rule::ToEmpty, bins.first(Empty))) // line 11
}
