//! Judging a bin that someone else picked, with the paper's free choices left free.

use super::{BinType, Rule, TwoPhase};
use crate::model::{Class, Ticks};
use crate::online::algorithm::Online;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    /// The rule that fires allows this bin.
    Allowed,
    /// The bin is complete.
    Complete,
    /// This rule would take the bin, but for its limit.
    OverLimit(Rule),
    /// This rule would take the bin, but an earlier rule, or an earlier bin of the list, comes first.
    TooLate(Rule),
    /// No rule gives an item of this class to a bin of this type.
    NoRule,
}

impl TwoPhase {
    pub fn judge(&self, size: Ticks, bin: usize) -> Pick {
        let (scale, class, chosen) = (self.scale(), self.scale().class(size), self.choose(size));
        let (rule, limit) = match (&self.second, class, self.types()[bin]) {
            (.., BinType::Complete) => return Pick::Complete,
            (Some(second), ..) => (second.rule(class), 18),
            (.., BinType::Empty) => (Rule::ToEmpty, 18),
            (_, Class::Regular, BinType::HugeItem) => (Rule::RegularToHugeItem, 18),
            (_, Class::Regular, BinType::Regular) => (Rule::RegularToRegular, 6),
            (_, Class::Regular, BinType::Tiny) => (Rule::RegularToTiny, 6),
            (_, Class::Medium, BinType::MediumItem) => (Rule::MediumToMediumItem, 18),
            (_, Class::Large, BinType::LargeItem) => (Rule::LargeToLargeItem, 18),
            (_, Class::Huge, BinType::Regular) => (Rule::HugeToRegular, 18),
            (_, Class::Huge, BinType::Tiny) => (Rule::HugeToTiny, 18),
            _ => return Pick::NoRule,
        };
        match chosen {
            _ if self.bins()[bin].s() + size > scale.of(limit) => Pick::OverLimit(rule),
            Some(chosen) if chosen.bin() == bin => Pick::Allowed,
            // The list is fixed, so only the first phase leaves a choice.
            Some(chosen) if chosen.rule() == rule && self.list().is_none() => Pick::Allowed,
            _ => Pick::TooLate(rule),
        }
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
        for size in [7, 8, 5, 5, 4] {
            engine.place(size);
        }
        let picks = |size| [0, 1, 2, 3, 4].map(|bin| engine.judge(size, bin));
        let (over, late) = (Pick::OverLimit(Rule::RegularToRegular), Pick::TooLate(Rule::ToEmpty));
        assert_eq!(picks(10), [Pick::Complete, Pick::Allowed, Pick::Allowed, Pick::NoRule, late]);
        assert_eq!(picks(2), [Pick::Complete, over, over, Pick::NoRule, Pick::Allowed]);
    }
}
