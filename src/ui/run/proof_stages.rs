//! The stages in which the page tells the proof on a stuck run, and the bounds that each stage shows.
//!
//! The claims are numbered as in the article, and are computed in `online::proof::claims`.

use crate::online::proof::claims::*;
use crate::online::proof::{Bound, Budget, PutBack, Stuck};

/// One screen of the proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofStage {
    /// Says what is to be shown, and in which budget (Claim 1).
    Plan,
    /// Introduces the final bin, into which the stuck item is counted (Claim 4).
    FinalBin,
    /// Introduces the critical bin, which is the first of the list with at most 12 (Claim 6).
    CriticalBin,
    /// Puts one item back on an earlier bin that had no room for it (Claim 3).
    PutItemBack,
    /// Sorts the items of one group of bins into piles (Claim 7).
    Piles,
    /// Crosses out the groups, because each has a positive weight (Claim 8).
    CrossOut,
    /// Counts the bins that remain from the critical bin on (Claim 9).
    Remainder,
    /// Counts the bins before the critical bin (Claim 10).
    BeforeCriticalBin,
    /// Adds everything up (Claim 5, 11 or 12), with the complete bins of Claim 2.
    Total,
}

/// The stages that the proof needs on this run, in their order.
pub fn stages(stuck: &Stuck) -> Vec<ProofStage> {
    let is_by_weight = stuck.ending() == Budget::Weight;
    let has_groups = claim8_groups(stuck).is_some_and(|groups| !groups.is_empty());
    let candidates = [
        (ProofStage::Plan, true),
        (ProofStage::FinalBin, stuck.final_place.is_some()),
        (ProofStage::CriticalBin, stuck.critical_place.is_some()),
        (ProofStage::PutItemBack, is_by_weight),
        (ProofStage::Piles, has_groups),
        (ProofStage::CrossOut, has_groups),
        (ProofStage::Remainder, is_by_weight),
        (ProofStage::BeforeCriticalBin, claim10_bins_before_critical(stuck).is_some()),
        (ProofStage::Total, true),
    ];
    candidates.into_iter().filter_map(|(stage, applies)| applies.then_some(stage)).collect()
}

impl ProofStage {
    /// The parts that this stage counts. The words give each a line with its reason.
    pub fn bounds(self, stuck: &Stuck) -> Vec<Bound> {
        let bounds = match self {
            Self::Plan | Self::CriticalBin | Self::PutItemBack | Self::CrossOut => None,
            Self::FinalBin if stuck.ending() == Budget::Value => None,
            Self::FinalBin => claim4_huge_end(stuck)
                .map(|(final_bin, after)| [final_bin].into_iter().chain(after).collect()),
            Self::Piles => largest_group(stuck).map(|group| group.parts),
            Self::Remainder => claim9_remainder(stuck).map(|remainder| remainder.parts),
            Self::BeforeCriticalBin => claim10_bins_before_critical(stuck).map(|bound| vec![bound]),
            Self::Total => Some(bounds_of_total(stuck)),
        };
        bounds.unwrap_or_default()
    }
}

/// The bounds of the last stage: that of the complete bins, and then those of the list.
fn bounds_of_total(stuck: &Stuck) -> Vec<Bound> {
    let of_list = match stuck.ending() {
        Budget::Size => claim5_ending_by_size(stuck),
        Budget::Weight => claim11_ending_by_weight(stuck),
        Budget::Value => claim12_ending_by_value(stuck),
    };
    let of_complete_bins = claim2_complete_bins(stuck, stuck.ending());
    of_complete_bins.into_iter().chain(of_list.into_iter().flatten()).collect()
}

/// The group that the stage `Piles` shows, which is the first of those with the most bins.
pub fn largest_group(stuck: &Stuck) -> Option<CountedBins> {
    claim8_groups(stuck)?.into_iter().rev().max_by_key(|group| group.places.len())
}

/// What the stage `PutItemBack` shows: the final bin's first new item, put back on the critical bin.
pub fn put_back_example(stuck: &Stuck) -> Option<PutBack> {
    let (critical, final_place) = stuck.ends_in(Budget::Weight)?;
    Some(claim3_did_not_fit(stuck, stuck.new_items(final_place)[0], final_place, critical))
}
