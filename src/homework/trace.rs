//! The question `trace`: where does the paper's algorithm put each item?

use super::answer::numbers_of;
use super::draw::{Draft, HALVES, Shares};
use super::mark::Mark;
use super::own_bins::OwnBins;
use super::random::Random;
use crate::model::{Class, Instance, Ticks};
use crate::online::{BinType, Rule, pack};

pub const BINS: usize = 6;
/// Each item is worth one point.
pub const ITEMS: usize = 12;
const FIRST_PHASE_ITEMS: usize = 8;
const SHARES: Shares = [25, 15, 30, 15, 15];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceQuestion {
    pub instance: Instance,
}

impl TraceQuestion {
    /// Every student's run has phases of the same lengths, an empty bin in its list, and both ends of the list in use.
    pub(super) fn draw(random: &mut Random) -> Self {
        loop {
            let mut draft = Draft::of_first_phase(BINS, SHARES, random);
            if draft.sizes.len() != FIRST_PHASE_ITEMS || draft.engine.count(BinType::Empty) == 0 {
                continue;
            }
            let is_placed = (FIRST_PHASE_ITEMS..ITEMS).all(|_| draft.add(SHARES, random));
            let count =
                |sizes: &[Ticks], class| sizes.iter().filter(|&&size| HALVES.class(size) == class).count();
            let has_every_class = Class::ALL.into_iter().all(|class| count(&draft.sizes, class) > 0);
            let late_huge_items = count(&draft.sizes[FIRST_PHASE_ITEMS..], Class::Huge);
            if is_placed && has_every_class && late_huge_items == 1 && fits_largest_first(&draft.sizes) {
                return Self { instance: draft.instance() };
            }
        }
    }

    pub(super) fn text(&self) -> String {
        format!(
            "Run the algorithm on these {ITEMS} items and {BINS} bins, and give the bin of each item. \
             Where the rules leave a choice, take the lowest number."
        )
    }

    pub(super) fn solution(&self) -> Vec<usize> {
        pack(&self.instance).placements().collect()
    }

    pub(super) fn worked_solution(&self) -> Vec<String> {
        let mut bins = OwnBins::new(BINS, self.instance.scale());
        let mut steps = Vec::new();
        for (item, bin) in self.solution().into_iter().enumerate() {
            let mut step = format!("{} {}", self.introduce(item), self.right_step(&bins, item));
            bins.add(bin, self.instance.ticks()[item]);
            if let Some(list) = bins.list().filter(|_| item + 1 == FIRST_PHASE_ITEMS) {
                step += " There are now three regular bins for each empty one, so the first phase ends.";
                step += &format!(" The list is {}.", numbers_of(list));
            }
            steps.push(step);
        }
        steps
    }

    /// A step is right if the rules allow it on the student's own bins. After a mistake, the bin of the true run
    /// is right too.
    pub(super) fn mark(&self, picks: &[usize]) -> Mark {
        let solution = self.solution();
        let mut bins = OwnBins::new(BINS, self.instance.scale());
        let mut has_slipped = false;
        Mark::of_parts(self.instance.ticks().iter().enumerate().map(|(item, &size)| {
            let Some(&bin) = picks.get(item).filter(|&&bin| bin < BINS) else {
                return (1, Some(format!("Item {} has no bin.", item + 1)));
            };
            let is_allowed = bins.allowed(size).is_some_and(|(_, allowed)| allowed.contains(&bin));
            let is_right = is_allowed || (has_slipped && bin == solution[item]);
            let reason = (!is_right).then(|| {
                let why_not = bins.why_not(bin, size);
                format!(
                    "{} Bin {} {why_not}. {}",
                    self.introduce(item),
                    bin + 1,
                    self.right_step(&bins, item)
                )
            });
            has_slipped |= !is_right;
            bins.add(bin, size);
            (1, reason)
        }))
    }

    fn introduce(&self, item: usize) -> String {
        let class = self.instance.scale().class(self.instance.ticks()[item]);
        format!("Item {}, of size {}, is {}.", item + 1, self.instance.size(item), class.name())
    }

    fn right_step(&self, bins: &OwnBins, item: usize) -> String {
        let size = self.instance.ticks()[item];
        let Some((rule, allowed)) = bins.allowed(size) else {
            return "After the earlier steps, no bin has room for it.".into();
        };
        let load = self.instance.scale().number(bins.load(allowed[0]) + size);
        format!(
            "Rule {} takes {}: bin {}, which then holds {load}.",
            rule.name(),
            target(rule),
            allowed[0] + 1
        )
    }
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
