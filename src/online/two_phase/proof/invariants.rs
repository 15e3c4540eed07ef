//! Checks Lemma 2.5, the statements that stay true throughout the first phase.
//!
//! The check works out each type from the contents of the bin, and does not trust the types that the packer has noted.

use crate::model::Scale;
use crate::online::two_phase::{Bin, BinType};

/// One statement of Lemma 2.5. The Roman numerals are those of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invariant {
    /// (i) Every bin has a type.
    Typed,
    /// (ii) Complete bins have `v ≥ 0`.
    CompleteHaveValue,
    /// (iii) A huge-item bin excludes regular and tiny bins.
    HugeExcludesSmall,
    /// (iv) There is at most one large-item and one medium-item bin.
    OneLargeOneMedium,
    /// (v) There is at most one tiny bin, and with any regular bin it exceeds 6.
    OneTiny,
    /// (v) At most one regular bin has `s ≤ 4`.
    OneLightRegular,
    /// (vi) `r ≤ 3e + 3`, so that the phase ends with `3e ≤ r ≤ 3e + 3`.
    FewRegular,
}

/// Whether one statement holds for the bins of a run.
pub struct InvariantCheck {
    pub invariant: Invariant,
    pub holds: bool,
    /// The bins that the statement speaks of.
    pub bins: Vec<usize>,
}

/// Checks all seven statements, in their order.
pub fn invariants(bins: &[Bin], scale: Scale) -> [InvariantCheck; 7] {
    use BinType::*;
    let types: Vec<Option<BinType>> = bins.iter().map(|bin| bin.classify(scale)).collect();
    let of_types = |wanted: &[BinType]| -> Vec<usize> {
        (0..bins.len()).filter(|&bin| types[bin].is_some_and(|found| wanted.contains(&found))).collect()
    };
    let count = |wanted| of_types(&[wanted]).len();

    let in_use = (0..bins.len()).filter(|&bin| types[bin] != Some(Empty)).collect();
    let complete = of_types(&[Complete]);
    let regular = of_types(&[Regular]);
    let tiny = of_types(&[Tiny]);
    let light: Vec<usize> = regular.iter().copied().filter(|&bin| bins[bin].s() <= scale.of(4)).collect();
    let passes_6_with_each_regular_bin =
        |&tiny: &usize| regular.iter().all(|&bin| bins[tiny].s() + bins[bin].s() > scale.of(6));

    let huge_excludes_small = count(HugeItem) == 0 || (regular.is_empty() && tiny.is_empty());
    let one_large_one_medium = count(LargeItem) <= 1 && count(MediumItem) <= 1;
    let one_tiny = tiny.len() <= 1 && tiny.iter().all(passes_6_with_each_regular_bin);
    let check = |invariant, holds, bins| InvariantCheck { invariant, holds, bins };
    [
        check(Invariant::Typed, !types.contains(&None), in_use),
        check(Invariant::CompleteHaveValue, complete.iter().all(|&bin| bins[bin].v() >= 0), complete),
        check(Invariant::HugeExcludesSmall, huge_excludes_small, of_types(&[HugeItem, Regular, Tiny])),
        check(Invariant::OneLargeOneMedium, one_large_one_medium, of_types(&[LargeItem, MediumItem])),
        check(Invariant::OneTiny, one_tiny, tiny),
        check(Invariant::OneLightRegular, light.len() <= 1, light),
        check(Invariant::FewRegular, regular.len() <= 3 * count(Empty) + 3, of_types(&[Regular, Empty])),
    ]
}
