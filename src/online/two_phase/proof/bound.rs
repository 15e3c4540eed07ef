//! What a claim says about some bins of a stuck run, beside what those bins really hold.

use super::Budget;
use crate::model::Ticks;

/// A lower bound on how far some bins are over a budget. That is the sum of `s − 12`, of `w` or of `v` over the bins.
///
/// For example, a claim may promise that two bins together have an excess above −2, and on this run they have 0.5.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub reason: BoundReason,
    /// The bins, in the order of the list.
    pub bins: Vec<usize>,
    /// Which of the three sums is bounded.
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

/// An item of the second phase, and an earlier bin of the list that had no room for it. The proof imagines the item
/// put back on that bin, to learn how full the bin must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PutBack {
    pub item: usize,
    /// The bin that holds the item.
    pub from_bin: usize,
    /// The earlier bin.
    pub onto_bin: usize,
    /// The size of the earlier bin together with the item. Claim 3 says that this is more than 18.
    pub pile: Ticks,
}

/// Which claim of the article gives a bound, and for which bins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BoundReason {
    /// Claim 2: the complete bins never lower a sum.
    CompleteBins,
    /// Claim 4: the final bin passes 18 together with the stuck item.
    FinalBin,
    /// Claim 4: each bin after the final bin holds a huge item.
    AfterFinalBin,
    /// Claim 5: there is no critical bin, so every bin before the final bin holds more than 12.
    AllPastTwelve,
    /// Claim 6(c): a bin before the final bin holds more than 9.
    PastNine,
    /// Claim 7(a): the new item of a regular or tiny bin is put back on an earlier bin.
    Pair,
    /// Claim 7(b): a regular bin after the critical bin has a new item over 6.
    LoneRegular,
    /// Claim 7(c): the fuller of two regular bins holds more than 11.
    FullerOfTwo,
    /// Claim 7(d): the two new items of one bin are put back on earlier bins.
    TwoItems,
    /// Claim 8: every group has a positive weight.
    Groups,
    /// Claim 9: the bins from the critical bin on that are in no group have a positive excess.
    Remainder,
    /// Claim 10: the bins before the critical bin lose little weight.
    BeforeCriticalBin,
    /// Claim 12, which draws value as dots: a bin with a huge item has `v ≥ 0`.
    HugeItemDots,
    /// Claim 12: the large-item bin has `v ≥ −1`.
    LargeItemDots,
    /// Claim 12: the stuck item gives the final bin a positive `v`.
    StuckItemDots,
    /// Claim 12: the final bin is the medium-item bin, and has `v ≥ 2`.
    MediumFinalBin,
}
