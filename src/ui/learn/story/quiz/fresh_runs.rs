//! Makes stuck runs for the quizzes. Each attempt has its own seed, and runs are drawn until one is worth asking about.

use std::iter::repeat_with;

use fastrand::Rng;

use super::state::QuizKind;
use crate::online::BinType;
use crate::online::proof::claims::{claim8_groups, claim9_remainder};
use crate::online::proof::{Budget, Stuck};
use crate::ui::learn::figures::runs::{BY_WEIGHT, instance};
use crate::ui::run::{Run, largest_group};

/// The run for this attempt at a quiz, counted from 0.
pub fn fresh_run(kind: QuizKind, attempt: u64) -> Run {
    // The steps before and after this quiz talk about the same bins.
    if (kind, attempt) == (QuizKind::TwoPiles, 0) {
        return BY_WEIGHT.run();
    }
    let ending = match (kind, attempt % 4) {
        (QuizKind::CountDots, _) | (QuizKind::WholeProof, 3) => Budget::Value,
        (QuizKind::FindCritical | QuizKind::WholeProof, 2) => Budget::Size,
        _ => Budget::Weight,
    };
    let mut random = Rng::with_seed(100 * attempt + kind as u64);
    loop {
        let (bins, items) =
            if ending == Budget::Value { huge_item_bins(&mut random) } else { blocks(&mut random) };
        let run = Run::new(instance(bins, &items.join(",")), usize::MAX);
        if run.stuck().is_some_and(|stuck| stuck.ending() == ending && is_worth_asking(kind, attempt, &stuck))
        {
            return run;
        }
    }
}

/// This many sizes, each drawn from `choices`.
fn draw(random: &mut Rng, count: usize, choices: &[&'static str]) -> Vec<&'static str> {
    repeat_with(|| choices[random.usize(..choices.len())]).take(count).collect()
}

/// Bins and items that give a plain list. Huge and small items come first, and large items follow until one is stuck.
fn blocks(random: &mut Rng) -> (usize, Vec<&'static str>) {
    let bins = random.usize(10..=11);
    let (huge, small) = (random.usize(0..=4), random.usize(0..=5));
    let items = [
        draw(random, (3 * bins).div_ceil(4), &["4.2", "4.5", "4.5", "5"]),
        draw(random, huge, &["9.5", "10"]),
        draw(random, small, &["2", "4", "4", "5.5", "6"]),
        draw(random, 2 * bins, &["6.5", "7", "7", "7.5", "8", "8.5"]),
    ];
    (bins, items.concat())
}

/// Bins and items that give a list with huge-item bins.
fn huge_item_bins(random: &mut Rng) -> (usize, Vec<&'static str>) {
    let bins = random.usize(5..=7);
    let (medium, large) = (random.usize(0..=3), random.usize(0..=1));
    let items = [
        draw(random, medium, &["3.2", "3.5", "4"]),
        draw(random, large, &["6.5", "7", "8"]),
        draw(random, bins - medium.min(1) - large, &["9.5", "10", "11"]),
        draw(random, bins, &["8.5", "9", "10", "12"]),
    ];
    (bins, items.concat())
}

/// Whether the answer on this run takes some thought. It is not simply the first or the last bin.
fn is_worth_asking(kind: QuizKind, attempt: u64, stuck: &Stuck) -> bool {
    let has_huge_end = stuck.final_place.is_some_and(|place| place + 1 < stuck.list.len());
    let critical = stuck.critical_place.unwrap_or(0);
    let groups = claim8_groups(stuck).map_or(0, |groups| groups.len());
    let scale = stuck.packing.engine.scale();
    let final_type = stuck.final_place.map(|place| stuck.type_at(place));
    match (kind, stuck.ending()) {
        (_, Budget::Size) => has_huge_end,
        (_, Budget::Value) => final_type != Some(BinType::HugeItem),
        (QuizKind::FindFinal, _) => has_huge_end,
        (QuizKind::FindCritical, _) => critical >= 2,
        (QuizKind::TwoPiles, _) => largest_group(stuck).is_some_and(|group| {
            let is_low = |&place: &usize| stuck.bin_at(place).s() < scale.of(11);
            group.places.len() == 4 && group.places.iter().any(is_low)
        }),
        (QuizKind::CrossOut, _) => groups > 0 && critical > 0 && has_huge_end,
        (QuizKind::CountRemainder, _) => {
            let has_empty_final_bin = final_type == Some(BinType::Empty);
            let parts = claim9_remainder(stuck).map_or(0, |remainder| remainder.parts.len());
            parts >= 3 && has_empty_final_bin == attempt.is_multiple_of(2)
        }
        (QuizKind::FindLoss, _) => {
            let has_loss = (0..critical).any(|place| stuck.bin_at(place).w(scale) < 0);
            critical >= 3 && has_loss == (attempt % 4 != 2)
        }
        _ => groups > 0 && critical >= 2 && has_huge_end,
    }
}
