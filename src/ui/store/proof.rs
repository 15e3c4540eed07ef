//! The stages in which the proof of a failed run is told.

use crate::online::proof::{Budget, Exit, Failure, Part};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// What is to be shown.
    Claim,
    /// What is counted, and how much of it an offline bin can hold.
    Measure(Budget),
    /// Why this part of the list weighs enough.
    Weigh(Part),
    /// The piles of a block in the middle.
    Piles,
    /// The whole reason, at the exits that need no parts.
    Shortcut,
    /// The sum over all bins.
    Total,
}

pub fn stages(failure: &Failure<'_>) -> Vec<Stage> {
    let mut stages = vec![Stage::Claim, Stage::Measure(failure.exceeded())];
    if failure.exit() == Exit::Main {
        let has = |part| failure.places(part).is_some_and(|places| !places.is_empty());
        stages.push(Stage::Weigh(Part::C));
        stages.extend(has(Part::D).then_some(Stage::Weigh(Part::D)));
        stages.extend((!failure.piled_blocks().is_empty()).then_some(Stage::Piles));
        stages.push(Stage::Weigh(Part::F));
    } else {
        stages.push(Stage::Shortcut);
    }
    stages.push(Stage::Total);
    stages
}
