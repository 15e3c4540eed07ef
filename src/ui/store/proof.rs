//! The stages in which the proof of a failed run is told, and the bounds that each stage shows.

use crate::online::proof::claims::*;
use crate::online::proof::{Bound, Budget, PutBack, Stuck};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// What is to be shown, and in which budget (Claim 1).
    Plan,
    /// Claim 4.
    FinalBin,
    /// The critical bin, and Claim 6.
    CriticalBin,
    /// Claim 3, on one item.
    Tool,
    /// Claim 7, on one group.
    Piles,
    /// Claim 8, with so many groups crossed out.
    CrossOut(usize),
    /// Claim 9.
    Remainder,
    /// Claim 10.
    BeforeCriticalBin,
    /// Claim 5, 11 or 12, with the complete bins of Claim 2.
    Total,
}

pub fn stages(stuck: &Stuck) -> Vec<Stage> {
    let is_by_weight = stuck.ending() == Budget::Weight;
    let has_groups = claim8_groups(stuck).is_some_and(|groups| !groups.is_empty());
    let candidates = [
        (Stage::Plan, true),
        (Stage::FinalBin, stuck.final_place.is_some()),
        (Stage::CriticalBin, stuck.critical_place.is_some()),
        (Stage::Tool, is_by_weight),
        (Stage::Piles, has_groups),
        (Stage::CrossOut(usize::MAX), has_groups),
        (Stage::Remainder, is_by_weight),
        (Stage::BeforeCriticalBin, claim10_bins_before_critical(stuck).is_some()),
        (Stage::Total, true),
    ];
    candidates.into_iter().filter_map(|(stage, applies)| applies.then_some(stage)).collect()
}

impl Stage {
    /// The parts that this stage counts. The picture gives each a bracket, and the words give each a line.
    pub fn bounds(self, stuck: &Stuck) -> Vec<Bound> {
        let bounds = match self {
            Self::Plan | Self::CriticalBin | Self::Tool => None,
            Self::FinalBin if stuck.ending() == Budget::Value => None,
            Self::FinalBin => claim4_huge_end(stuck)
                .map(|(final_bin, after)| [final_bin].into_iter().chain(after).collect()),
            Self::Piles => largest_group(stuck).map(|group| group.parts),
            Self::CrossOut(_) => {
                claim8_groups(stuck).map(|groups| groups.into_iter().map(|group| group.total).collect())
            }
            Self::Remainder => claim9_remainder(stuck).map(|remainder| remainder.parts),
            Self::BeforeCriticalBin => claim10_bins_before_critical(stuck).map(|bound| vec![bound]),
            Self::Total => {
                let list = match stuck.ending() {
                    Budget::Size => claim5_ending_by_size(stuck),
                    Budget::Weight => claim11_ending_by_weight(stuck),
                    Budget::Value => claim12_ending_by_value(stuck),
                };
                Some(
                    claim2_complete_bins(stuck, stuck.ending())
                        .into_iter()
                        .chain(list.into_iter().flatten())
                        .collect(),
                )
            }
        };
        bounds.unwrap_or_default()
    }
}

/// The group that shows the piles: the first of those with the most bins.
pub fn largest_group(stuck: &Stuck) -> Option<Count> {
    claim8_groups(stuck)?.into_iter().rev().max_by_key(|group| group.places.len())
}

/// The item that shows the tool: the final bin's own new item, put back on the critical bin.
pub fn example_of_tool(stuck: &Stuck) -> Option<PutBack> {
    let (critical, final_place) = stuck.ends_in(Budget::Weight)?;
    Some(claim3_did_not_fit(stuck, stuck.new_items(final_place)[0], final_place, critical))
}
