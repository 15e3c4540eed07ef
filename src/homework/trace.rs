//! The question `trace`: where does the paper's algorithm put each item?

use super::answer::{Answer, numbers_of};
use super::draw::{Draft, HALVES, Shares};
use super::mark::Mark;
use super::own_bins::OwnBins;
use super::question::{Kind, Question};
use super::random::Random;
use crate::model::{Class, Instance, Ticks};
use crate::online::{BinType, Rule, pack};

pub const BINS: usize = 6;
/// Each item is worth one point.
pub const ITEMS: usize = 12;
const FIRST_PHASE_ITEMS: usize = 8;
const SHARES: Shares = [25, 15, 30, 15, 15];

pub fn draw(random: &mut Random) -> Question {
    let instance = draw_run(random).instance();
    let solution: Vec<usize> = pack(&instance).placements().collect();
    let text = format!(
        "Run the algorithm on these {ITEMS} items and {BINS} bins, and give the bin of each item. \
         Where the rules leave a choice, take the lowest number."
    );
    let steps = explain(&instance, &solution);
    Question { kind: Kind::Trace, instance, text, solution: Answer::Trace(solution), steps }
}

/// Every student's run has phases of the same lengths, an empty bin in its list, and both ends of the list in use.
fn draw_run(random: &mut Random) -> Draft {
    let count = |sizes: &[Ticks], class| sizes.iter().filter(|&&size| HALVES.class(size) == class).count();
    loop {
        let mut draft = Draft::of_first_phase(BINS, SHARES, random);
        if draft.sizes.len() != FIRST_PHASE_ITEMS || draft.engine.count(BinType::Empty) == 0 {
            continue;
        }
        let is_placed = (FIRST_PHASE_ITEMS..ITEMS).all(|_| draft.add(SHARES, random));
        let has_every_class = Class::ALL.into_iter().all(|class| count(&draft.sizes, class) > 0);
        let late_huge_items = count(&draft.sizes[FIRST_PHASE_ITEMS..], Class::Huge);
        if is_placed && has_every_class && late_huge_items == 1 && fits_largest_first(&draft.sizes) {
            return draft;
        }
    }
}

fn explain(instance: &Instance, solution: &[usize]) -> Vec<String> {
    let mut bins = OwnBins::new(BINS, instance.scale());
    let mut steps = Vec::new();
    for (item, (&bin, &size)) in solution.iter().zip(instance.ticks()).enumerate() {
        let mut step = format!("{} {}", introduce(instance, item), right_step(instance, &bins, size));
        bins.add(bin, size);
        if let Some(list) = bins.list().filter(|_| item + 1 == FIRST_PHASE_ITEMS) {
            step += " There are now three regular bins for each empty one, so the first phase ends.";
            step += &format!(" The list is {}.", numbers_of(list));
        }
        steps.push(step);
    }
    steps
}

/// A step is right if the rules allow it on the student's own bins. After a mistake, the bin of the true run is right
/// too.
pub fn mark(Question { instance, .. }: &Question, picks: &[usize]) -> Mark {
    let solution: Vec<usize> = pack(instance).placements().collect();
    let mut bins = OwnBins::new(BINS, instance.scale());
    let mut has_slipped = false;
    Mark::of_parts(instance.ticks().iter().enumerate().map(|(item, &size)| {
        let Some(&bin) = picks.get(item).filter(|&&bin| bin < BINS) else {
            return (1, false, format!("Item {} has no bin.", item + 1));
        };
        let is_allowed = bins.allowed(size).is_some_and(|(_, allowed)| allowed.contains(&bin));
        let is_right = is_allowed || (has_slipped && bin == solution[item]);
        let why_not = format!("Bin {} {}.", bin + 1, bins.why_not(bin, size));
        let reason = [introduce(instance, item), why_not, right_step(instance, &bins, size)].join(" ");
        has_slipped |= !is_right;
        bins.add(bin, size);
        (1, is_right, reason)
    }))
}

fn introduce(instance: &Instance, item: usize) -> String {
    let class = instance.scale().class(instance.ticks()[item]);
    format!("Item {}, of size {}, is {}.", item + 1, instance.size(item), class.name())
}

fn right_step(instance: &Instance, bins: &OwnBins, size: Ticks) -> String {
    let Some((rule, allowed)) = bins.allowed(size) else {
        return "After the earlier steps, no bin has room for it.".into();
    };
    let load = instance.scale().number(bins.load(allowed[0]) + size);
    format!("Rule {} takes {}: bin {}, which then holds {load}.", rule.name(), target(rule), allowed[0] + 1)
}

fn target(rule: Rule) -> &'static str {
    match rule {
        Rule::RegularToHugeItem => "a huge-item bin",
        Rule::RegularToRegular => "a regular bin that stays within 6",
        Rule::RegularToTiny => "the tiny bin, if it stays within 6",
        Rule::MediumToMediumItem => "the medium-item bin",
        Rule::LargeToLargeItem => "the large-item bin",
        Rule::HugeToRegular => "a regular bin",
        Rule::HugeToTiny => "the tiny bin",
        Rule::ToEmpty => "an empty bin, as no earlier rule finds a bin",
        Rule::FirstFit | Rule::OtherFromStart => "the first bin of the list that stays within 18",
        Rule::HugeFromEnd => "the last bin of the list that stays within 18",
    }
}

/// Items that pass this test keep the guarantee. The full check is not used, because its methods may change.
fn fits_largest_first(sizes: &[Ticks]) -> bool {
    let mut sizes = sizes.to_vec();
    sizes.sort_unstable();
    let mut room = [HALVES.of(12); BINS];
    sizes.into_iter().rev().all(|size| {
        let bin = room.iter_mut().find(|room| **room >= size);
        bin.map(|room| *room -= size).is_some()
    })
}
