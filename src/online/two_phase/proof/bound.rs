//! What a claim says about some bins of a stuck run, beside what those bins really hold.

use super::Budget;
use crate::model::Ticks;

/// A lower bound on the sum of the excess, of w or of v over some bins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub reason: Reason,
    /// The bins, in the order of the list.
    pub bins: Vec<usize>,
    pub budget: Budget,
    /// The proof promises this much.
    pub least: Ticks,
    /// The proof promises more than `least`, and not just as much.
    pub is_strict: bool,
    /// The sum on this run.
    pub actual: Ticks,
    /// The items that the proof puts back on earlier bins to get the bound.
    pub put_back: Vec<PutBack>,
}

/// A new item, and an earlier bin that turned it away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PutBack {
    pub item: usize,
    pub from_bin: usize,
    pub onto_bin: usize,
    /// The size of the earlier bin together with the item. Claim 3 says that this is more than 18.
    pub pile: Ticks,
}

/// Why a bound holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    /// Claim 2.
    CompleteBins,
    /// Claim 4: the final bin, and the bins after it.
    FinalBin,
    AfterFinalBin,
    /// Claim 5: there is no critical bin.
    AllPastTwelve,
    /// Claim 6(c).
    PastNine,
    /// Claim 7(a) to 7(d).
    Pair,
    LoneRegular,
    FullerOfTwo,
    TwoItems,
    /// Claims 8, 9 and 10.
    Groups,
    Remainder,
    BeforeCriticalBin,
    /// Claim 12: the bins with a huge item, the large-item bin, and the two kinds of final bin.
    HugeItemDots,
    LargeItemDots,
    StuckItemDots,
    MediumFinalBin,
}
