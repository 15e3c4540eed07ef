//! Where an algorithm put an item, and by which of its rules. This form is the same for all algorithms.

use super::azar_regev::AzarRegevRule;
use super::evasive::EvasiveRule;
use super::kellerer_kotov::KellererKotovRule;
use super::two_bins::TwoBinsRule;
use super::two_phase::Rule;

/// The bin that an item goes into, counted from 0, and the rule that found this bin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    pub bin: usize,
    pub rule: AnyRule,
}

/// A rule of any algorithm. An algorithm with several rules has its own enum of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnyRule {
    /// The what-ifs use the paper's rules too.
    TwoPhase(Rule),
    FirstFit,
    LeastLoaded,
    TwoBins(TwoBinsRule),
    Evasive(EvasiveRule),
    AzarRegev(AzarRegevRule),
    KellererKotov(KellererKotovRule),
    /// A table from the search for algorithms, which only the command runs.
    Table,
}

impl AnyRule {
    /// The name under which the command reports the rule, such as `1.11` or `from-end`.
    pub fn name(self) -> &'static str {
        match self {
            Self::TwoPhase(rule) => rule.name(),
            Self::FirstFit => "first",
            Self::LeastLoaded => "lightest",
            Self::TwoBins(rule) => rule.into(),
            Self::Evasive(rule) => rule.name(),
            Self::AzarRegev(rule) => rule.into(),
            Self::KellererKotov(rule) => rule.into(),
            Self::Table => "table",
        }
    }
}
