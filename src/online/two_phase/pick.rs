//! Judges the bin that a reader has picked for an item, in an exercise or a game.
//!
//! Where the paper allows several bins, the packer takes the one with the lowest number. A reader may take any.

use super::{BinType, Phase, Rule, TwoPhase, second_phase};
use crate::model::{Class, Ticks};
use crate::online::algorithm::Online;

/// Whether the paper's algorithm allows a picked bin, and if not, why not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    /// The rule that places the item allows this bin.
    Allowed,
    /// The bin is complete, so it gets no further item.
    Complete,
    /// This rule would take the bin, but the item would take the bin past the rule's limit.
    OverLimit(Rule),
    /// This rule would take the bin, but an earlier rule, or an earlier bin of the list, comes first.
    TooLate(Rule),
    /// No rule gives an item of this class to a bin of this type.
    NoRule,
}

impl TwoPhase {
    /// Judges `bin` as the place for the next item.
    pub fn judge(&self, size: Ticks, bin: usize) -> Pick {
        let bin_type = self.types()[bin];
        if bin_type == BinType::Complete {
            return Pick::Complete;
        }
        let Some(rule) = rule_that_joins(self.phase(), self.scale().class(size), bin_type) else {
            return Pick::NoRule;
        };
        if self.bins()[bin].s() + size > self.scale().of(limit_of(rule)) {
            return Pick::OverLimit(rule);
        }
        match self.choose(size) {
            Some(chosen) if chosen.bin() == bin => Pick::Allowed,
            // The list is fixed, so only the first phase leaves a choice between bins.
            Some(chosen) if chosen.rule() == rule && self.phase() == Phase::First => Pick::Allowed,
            _ => Pick::TooLate(rule),
        }
    }
}

/// The rule that could put an item of this class into a bin of this type.
fn rule_that_joins(phase: Phase, class: Class, bin_type: BinType) -> Option<Rule> {
    if phase != Phase::First {
        return Some(second_phase::rule_for(phase, class));
    }
    match (class, bin_type) {
        (Class::Regular, BinType::HugeItem) => Some(Rule::RegularToHugeItem),
        (Class::Regular, BinType::Regular) => Some(Rule::RegularToRegular),
        (Class::Regular, BinType::Tiny) => Some(Rule::RegularToTiny),
        (Class::Medium, BinType::MediumItem) => Some(Rule::MediumToMediumItem),
        (Class::Large, BinType::LargeItem) => Some(Rule::LargeToLargeItem),
        (Class::Huge, BinType::Regular) => Some(Rule::HugeToRegular),
        (Class::Huge, BinType::Tiny) => Some(Rule::HugeToTiny),
        (_, BinType::Empty) => Some(Rule::ToEmpty),
        _ => None,
    }
}

/// The most that a rule lets a bin hold, on the scale of 12.
fn limit_of(rule: Rule) -> i32 {
    match rule {
        Rule::RegularToRegular | Rule::RegularToTiny => 6,
        _ => second_phase::LIMIT,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Scale;

    #[test]
    fn the_packer_takes_the_lowest_numbered_bin_that_is_allowed() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..500 {
            let mut engine = TwoPhase::new(random.usize(1..12), Scale { one: 2 });
            for _ in 0..30 {
                let size = random.i128(1..=24);
                let allowed = (0..engine.bins().len()).find(|&bin| engine.judge(size, bin) == Pick::Allowed);
                assert_eq!(allowed, engine.place(size).map(|decision| decision.bin()));
            }
        }
    }

    #[test]
    fn each_wrong_pick_has_its_reason() {
        let mut engine = TwoPhase::new(8, Scale { one: 1 });
        // Bin 0 becomes complete, bins 1 and 2 regular, and bin 3 the medium-item bin.
        for size in [7, 8, 5, 5, 4] {
            engine.place(size);
        }
        let picks = |size| [0, 1, 2, 3, 4].map(|bin| engine.judge(size, bin));
        let over = Pick::OverLimit(Rule::RegularToRegular);
        let late = Pick::TooLate(Rule::ToEmpty);
        assert_eq!(picks(10), [Pick::Complete, Pick::Allowed, Pick::Allowed, Pick::NoRule, late]);
        assert_eq!(picks(2), [Pick::Complete, over, over, Pick::NoRule, Pick::Allowed]);
    }
}
