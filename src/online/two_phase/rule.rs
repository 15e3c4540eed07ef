//! The phases and the rules of the paper's algorithm, with the names under which they are reported.

use strum::{IntoStaticStr, VariantArray};

use crate::online::placement::{AnyRule, Placement};

/// Which set of rules is in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    /// The first phase, which lasts while `r < 3e`.
    First,
    /// The second phase with huge-item bins.
    SecondHuge,
    /// The second phase with regular bins.
    SecondRegular,
}

impl Phase {
    /// The name of the phase: `first`, `second-huge` or `second-regular`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The rules of this phase, in the order in which they are tried.
    pub(crate) fn rules(self) -> impl Iterator<Item = Rule> {
        Rule::ALL.iter().copied().filter(move |rule| rule.phase() == self)
    }
}

/// The line of the paper's algorithm that placed an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
pub enum Rule {
    /// 1.3: a regular item joins a huge-item bin.
    #[strum(serialize = "1.3")]
    RegularToHugeItem,
    /// 1.4: a regular item joins a regular bin that stays at most 6.
    #[strum(serialize = "1.4")]
    RegularToRegular,
    /// 1.5: a regular item joins the tiny bin, which stays at most 6.
    #[strum(serialize = "1.5")]
    RegularToTiny,
    /// 1.6: a medium item joins the medium-item bin.
    #[strum(serialize = "1.6")]
    MediumToMediumItem,
    /// 1.7: a large item joins the large-item bin.
    #[strum(serialize = "1.7")]
    LargeToLargeItem,
    /// 1.9: a huge item joins a regular bin.
    #[strum(serialize = "1.9")]
    HugeToRegular,
    /// 1.10: a huge item joins the tiny bin.
    #[strum(serialize = "1.10")]
    HugeToTiny,
    /// 1.11: an item opens an empty bin.
    #[strum(serialize = "1.11")]
    ToEmpty,
    /// 2h.2: First Fit, in the second phase with huge-item bins.
    #[strum(serialize = "2h.2")]
    FirstFit,
    /// 2r.2: a huge item goes by First Fit from the end of the list.
    #[strum(serialize = "2r.2")]
    HugeFromEnd,
    /// 2r.3: any other item goes by First Fit from the start of the list.
    #[strum(serialize = "2r.3")]
    OtherFromStart,
}

impl Rule {
    /// All rules, in the order of their declaration.
    pub(crate) const ALL: &[Self] = Self::VARIANTS;

    /// The phase to which the rule belongs.
    fn phase(self) -> Phase {
        match self {
            Self::FirstFit => Phase::SecondHuge,
            Self::HugeFromEnd | Self::OtherFromStart => Phase::SecondRegular,
            _ => Phase::First,
        }
    }

    /// The rule's number, such as `1.11` or `2r.3`.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Where an item went, and by which rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    /// A run keeps one decision for each item, so the number of the bin is stored in 32 bits.
    bin: u32,
    rule: Rule,
}

impl Decision {
    pub(super) fn new(bin: usize, rule: Rule) -> Self {
        Self { bin: bin as u32, rule }
    }

    /// The number of the bin, counted from 0.
    pub fn bin(self) -> usize {
        self.bin as usize
    }

    /// The rule that chose the bin.
    pub fn rule(self) -> Rule {
        self.rule
    }
}

impl From<Decision> for Placement {
    fn from(decision: Decision) -> Self {
        Self { bin: decision.bin(), rule: AnyRule::TwoPhase(decision.rule) }
    }
}
