//! Lemma 2.5, evaluated on the contents of the bins. It does not trust the types that the packer has noted.

use crate::model::Scale;
use crate::online::two_phase::{Bin, BinType};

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

pub struct Finding {
    pub invariant: Invariant,
    pub holds: bool,
    /// The bins that it speaks of.
    pub bins: Vec<usize>,
}

pub fn invariants(bins: &[Bin], scale: Scale) -> [Finding; 7] {
    use BinType::*;
    let types: Vec<Option<BinType>> = bins.iter().map(|bin| bin.classify(scale)).collect();
    let of = |wanted: &[BinType]| -> Vec<usize> {
        (0..bins.len()).filter(|&bin| types[bin].is_some_and(|found| wanted.contains(&found))).collect()
    };
    let (complete, regular, tiny, empty) = (of(&[Complete]), of(&[Regular]), of(&[Tiny]), of(&[Empty]));
    let light: Vec<usize> = regular.iter().copied().filter(|&bin| bins[bin].s() <= scale.of(4)).collect();
    let exceeds_six = |&tiny: &usize| regular.iter().all(|&bin| bins[tiny].s() + bins[bin].s() > scale.of(6));
    let found = |invariant, holds, bins| Finding { invariant, holds, bins };
    [
        found(
            Invariant::Typed,
            !types.contains(&None),
            (0..bins.len()).filter(|&bin| types[bin] != Some(Empty)).collect(),
        ),
        found(Invariant::CompleteHaveValue, complete.iter().all(|&bin| bins[bin].v() >= 0), complete),
        found(
            Invariant::HugeExcludesSmall,
            of(&[HugeItem]).is_empty() || regular.len() + tiny.len() == 0,
            of(&[HugeItem, Regular, Tiny]),
        ),
        found(
            Invariant::OneLargeOneMedium,
            of(&[LargeItem]).len() <= 1 && of(&[MediumItem]).len() <= 1,
            of(&[LargeItem, MediumItem]),
        ),
        found(Invariant::OneTiny, tiny.len() <= 1 && tiny.iter().all(exceeds_six), tiny.clone()),
        found(Invariant::OneLightRegular, light.len() <= 1, light),
        found(Invariant::FewRegular, regular.len() <= 3 * empty.len() + 3, of(&[Regular, Empty])),
    ]
}
