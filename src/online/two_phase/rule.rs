//! The names of the phases and rules, and a decision.

use crate::online::algorithm::Placement;

/// Which set of rules is in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Phase {
    /// The first phase, which lasts while `r < 3e`.
    First,
    /// The second phase with huge-item bins.
    SecondHuge,
    /// The second phase with regular bins.
    SecondRegular,
}

impl Phase {
    /// `first`, `second-huge` or `second-regular`.
    pub fn name(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::SecondHuge => "second-huge",
            Self::SecondRegular => "second-regular",
        }
    }

    /// Its rules, in the order in which they are tried.
    pub(crate) fn rules(self) -> impl Iterator<Item = Rule> {
        Rule::ALL.into_iter().filter(move |rule| rule.phase() == self)
    }
}

/// The line of the paper's algorithm that placed an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    /// 1.3: a regular item joins a huge-item bin.
    RegularToHugeItem,
    /// 1.4: a regular item joins a regular bin that stays at most 6.
    RegularToRegular,
    /// 1.5: a regular item joins the tiny bin, which stays at most 6.
    RegularToTiny,
    /// 1.6: a medium item joins the medium-item bin.
    MediumToMediumItem,
    /// 1.7: a large item joins the large-item bin.
    LargeToLargeItem,
    /// 1.9: a huge item joins a regular bin.
    HugeToRegular,
    /// 1.10: a huge item joins the tiny bin.
    HugeToTiny,
    /// 1.11: an item opens an empty bin.
    ToEmpty,
    /// 2h.2: First Fit, in the second phase with huge-item bins.
    FirstFit,
    /// 2r.2: a huge item goes by First Fit from the end of the list.
    HugeFromEnd,
    /// 2r.3: any other item goes by First Fit from the start of the list.
    OtherFromStart,
}

impl Rule {
    /// In the order of their declaration.
    pub(crate) const ALL: [Self; 11] = [
        Self::RegularToHugeItem,
        Self::RegularToRegular,
        Self::RegularToTiny,
        Self::MediumToMediumItem,
        Self::LargeToLargeItem,
        Self::HugeToRegular,
        Self::HugeToTiny,
        Self::ToEmpty,
        Self::FirstFit,
        Self::HugeFromEnd,
        Self::OtherFromStart,
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|rule| rule.name() == name)
    }

    fn phase(self) -> Phase {
        match self {
            Self::FirstFit => Phase::SecondHuge,
            Self::HugeFromEnd | Self::OtherFromStart => Phase::SecondRegular,
            _ => Phase::First,
        }
    }

    /// The rule's number, such as `1.11` or `2r.3`.
    pub fn name(self) -> &'static str {
        match self {
            Self::RegularToHugeItem => "1.3",
            Self::RegularToRegular => "1.4",
            Self::RegularToTiny => "1.5",
            Self::MediumToMediumItem => "1.6",
            Self::LargeToLargeItem => "1.7",
            Self::HugeToRegular => "1.9",
            Self::HugeToTiny => "1.10",
            Self::ToEmpty => "1.11",
            Self::FirstFit => "2h.2",
            Self::HugeFromEnd => "2r.2",
            Self::OtherFromStart => "2r.3",
        }
    }
}

/// Where an item went, and by which rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    bin: u32,
    rule: Rule,
}

impl Decision {
    pub(super) fn new(bin: usize, rule: Rule) -> Self {
        Self { bin: bin as u32, rule }
    }

    /// The bin, from 0.
    pub fn bin(self) -> usize {
        self.bin as usize
    }

    /// The rule that chose it.
    pub fn rule(self) -> Rule {
        self.rule
    }
}

impl From<Decision> for Placement {
    fn from(decision: Decision) -> Self {
        Self { bin: decision.bin(), rule: decision.rule.name() }
    }
}
