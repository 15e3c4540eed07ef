//! The puzzles, in which the user sends items to break an algorithm. The page poses them and the command marks them.

use crate::model::Number;
use crate::online::{Algorithm, Outcome};

/// An algorithm that is to be driven past 1.5 with items that keep the guarantee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Puzzle {
    LeastLoaded,
    FirstFit,
    NeverStop,
    RatioOne,
    EmptyLast,
    HugeInFront,
    /// The paper's algorithm, which cannot be broken.
    TwoPhase,
}

impl Puzzle {
    /// The puzzles, from the easiest to the hardest.
    pub const ALL: [Self; 7] = [
        Self::LeastLoaded,
        Self::FirstFit,
        Self::NeverStop,
        Self::RatioOne,
        Self::EmptyLast,
        Self::HugeInFront,
        Self::TwoPhase,
    ];

    /// A puzzle has the name of its algorithm.
    pub fn name(self) -> &'static str {
        match self {
            Self::LeastLoaded => "least-loaded",
            Self::FirstFit => "first-fit",
            Self::NeverStop => "what-if-never-stop",
            Self::RatioOne => "what-if-ratio-1",
            Self::EmptyLast => "what-if-empty-last",
            Self::HugeInFront => "what-if-huge-in-front",
            Self::TwoPhase => "two-phase",
        }
    }

    /// The number of bins that the puzzle begins with. The algorithm can be broken on so many, if it can at all.
    pub fn bins(self) -> usize {
        match self {
            Self::LeastLoaded | Self::FirstFit => 4,
            Self::NeverStop | Self::EmptyLast | Self::HugeInFront => 8,
            Self::RatioOne => 9,
            Self::TwoPhase => 5,
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|puzzle| puzzle.name() == name)
    }

    pub fn algorithm(self) -> &'static Algorithm {
        Algorithm::named(self.name()).expect("every puzzle is about a listed algorithm")
    }

    /// The algorithm is stuck, or has passed 1.5. The puzzle is solved if the items keep the guarantee too.
    pub fn is_broken(outcome: &Outcome) -> bool {
        outcome.failed_item().is_some() || outcome.stretch() > Number::ratio(3, 2)
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }
}
