//! The search through everything that can happen to a rule.
//!
//! A *position* is a list of the rule's loads. Many sequences of items lead to the same position, and the rule
//! cannot tell them apart. They differ only in how they can be packed offline, which decides the items that may
//! still come. So a position keeps the offline packings that can have led to it.
//!
//! Every item raises the total size. If the positions are visited in order of total size, each position is
//! therefore complete when its turn comes, and the rule is asked about each size only once there.

use std::collections::BTreeMap;

use super::packings::{OfflinePackings, Step};
use super::{CheckedRule, Level, RuleError, WorstCase};
use crate::model::{Effort, Error, WORK_BETWEEN_CLOCK_READINGS};

/// The bytes that the positions may take, unless the user allows more.
pub const MEMORY: u64 = 256_000_000;

/// In `Position::fewest_items`, this marks a packing to which no sequence leads.
const UNREACHED: u16 = u16::MAX;

/// A rule may take any time, so a visit counts for enough work to make `Effort` read the clock.
const WORK_OF_A_VISIT: usize = WORK_BETWEEN_CLOCK_READINGS as usize;

struct Position {
    /// For each offline packing of the same total size: the length of the shortest sequence of items that leads
    /// to these loads online, and that can be packed in this way offline.
    fewest_items: Vec<u16>,
    /// The bins that the rule has chosen here for the sizes 1, 2, 3, …
    answers: Vec<u8>,
}

/// A sequence of items, known only by the position and the offline packing in which the sequence ends.
struct SequenceEnd {
    loads: Vec<u32>,
    packing: usize,
    length: u16,
}

impl SequenceEnd {
    fn highest_load(&self) -> u32 {
        self.loads.iter().copied().max().unwrap_or(0)
    }
}

/// A search that can be interrupted and taken up again.
pub struct WorstSearch {
    level: Level,
    packings: OfflinePackings,
    /// The total size of the positions whose turn it is.
    total: usize,
    /// For the sizes 1, 2, 3, …: the steps from the packings of that total size.
    steps: Vec<Vec<Step>>,
    /// For each total size: the positions that have been found but not yet visited, by their loads.
    waiting: Vec<BTreeMap<Vec<u32>, Position>>,
    /// For each total size: the visited positions, in the order of their loads.
    visited: Vec<Vec<(Vec<u32>, Position)>>,
    /// The shortest of the sequences that force the highest load so far.
    worst: SequenceEnd,
    memory_left: u64,
}

impl WorstSearch {
    pub fn new(level: Level, memory: u64) -> Self {
        let empty_bins = vec![0; level.bins()];
        let mut search = Self {
            level,
            packings: OfflinePackings::new(level),
            total: 0,
            steps: Vec::new(),
            waiting: (0..=level.full_total()).map(|_| BTreeMap::new()).collect(),
            visited: (0..=level.full_total()).map(|_| Vec::new()).collect(),
            worst: SequenceEnd { loads: empty_bins.clone(), packing: 0, length: 0 },
            memory_left: memory,
        };
        search.waiting[0].insert(empty_bins, Position { fewest_items: vec![0], answers: Vec::new() });
        search.begin_total(0);
        search
    }

    /// Visits positions until the search is over or the effort is spent.
    pub fn run(&mut self, rule: &mut CheckedRule, effort: &mut Effort) -> Result<(), Error> {
        while !self.is_over() {
            match self.waiting[self.total].pop_first() {
                Some((loads, position)) => self.visit(loads, position, rule)?,
                None => self.begin_total(self.total + 1),
            }
            if !effort.spend(WORK_OF_A_VISIT) {
                break;
            }
        }
        Ok(())
    }

    /// Repeats the questions while the effort lasts, for a rule that could remember earlier calls. The sizes come in
    /// the opposite order, so that a rule that counts its calls does not repeat itself by chance.
    pub fn ask_again(&self, rule: &mut CheckedRule, effort: &mut Effort) -> Result<(), Error> {
        for (loads, position) in self.visited.iter().flatten() {
            for (index, &first) in position.answers.iter().enumerate().rev() {
                let size = index as u32 + 1;
                let second = rule(size, loads)?;
                if second != usize::from(first) {
                    let problem = format!(
                        "The rule answered the same question with {first} and then with {second}. \
                         It must depend on nothing but its arguments."
                    );
                    return Err(RuleError { problem, line: None, size, loads }.into());
                }
            }
            if !effort.spend(WORK_OF_A_VISIT) {
                break;
            }
        }
        Ok(())
    }

    /// How many more bytes the positions may take.
    pub fn memory_left(&self) -> u64 {
        self.memory_left
    }

    /// No item can follow once every offline bin is full.
    fn is_complete(&self) -> bool {
        self.total == self.level.full_total()
    }

    /// The search is complete, or its memory has run out.
    pub fn is_over(&self) -> bool {
        self.is_complete() || self.memory_left == 0
    }

    /// How far the total size has come, in percent of the full bins.
    pub fn percent_done(&self) -> usize {
        100 * self.total / self.level.full_total()
    }

    fn begin_total(&mut self, total: usize) {
        self.total = total;
        self.steps = (1..=self.level.capacity()).map(|size| self.packings.steps(total, size)).collect();
    }

    /// Sends the rule each size that keeps the guarantee in this position.
    fn visit(
        &mut self,
        loads: Vec<u32>,
        mut position: Position,
        rule: &mut CheckedRule,
    ) -> Result<(), Error> {
        for size in 1..=self.level.capacity() {
            let steps = self.steps[size as usize - 1].iter();
            let shortest = steps.min_by_key(|step| position.fewest_items[step.from]).copied();
            // If no packing has room for this size, then none has room for a larger size.
            let Some(step) = shortest.filter(|step| position.fewest_items[step.from] != UNREACHED) else {
                break;
            };
            let bin = rule(size, &loads)?;
            position.answers.push(bin as u8);

            let mut loads_after = loads.clone();
            loads_after[bin] += size;
            self.record_item(&position, size, &loads_after);
            let length = position.fewest_items[step.from] + 1;
            self.keep_if_worse(SequenceEnd { loads: loads_after, packing: step.to, length });
        }
        self.visited[self.total].push((loads, position));
        Ok(())
    }

    /// Notes the offline packings with which an item of `size` leads from the position `before` to `loads_after`.
    fn record_item(&mut self, before: &Position, size: u32, loads_after: &[u32]) {
        let total_after = self.total + size as usize;
        let after = self.waiting[total_after].entry(loads_after.to_vec()).or_insert_with(|| {
            let packings = self.packings.count(total_after);
            self.memory_left = self.memory_left.saturating_sub(bytes_of_position(self.level, packings));
            Position { fewest_items: vec![UNREACHED; packings], answers: Vec::new() }
        });
        for step in &self.steps[size as usize - 1] {
            let length = before.fewest_items[step.from].saturating_add(1);
            after.fewest_items[step.to] = after.fewest_items[step.to].min(length);
        }
    }

    fn keep_if_worse(&mut self, end: SequenceEnd) {
        let is_higher = end.highest_load() > self.worst.highest_load();
        let is_shorter = end.highest_load() == self.worst.highest_load() && end.length < self.worst.length;
        if is_higher || is_shorter {
            self.worst = end;
        }
    }

    /// The result so far. Its items are found by walking back from the worst position to the empty bins.
    pub fn worst_so_far(&self) -> WorstCase {
        let load = self.worst.highest_load();
        let mut result = WorstCase { load, complete: self.is_complete(), ..WorstCase::default() };
        let mut last_item = self.last_item_of(&self.worst);
        while let Some((size, bin, earlier)) = last_item {
            result.items.insert(0, size);
            result.placements.insert(0, bin);
            last_item = self.last_item_of(&earlier);
        }
        result
    }

    /// The size and the bin of a sequence's last item, and the sequence without that item.
    fn last_item_of(&self, end: &SequenceEnd) -> Option<(u32, usize, SequenceEnd)> {
        let length = end.length.checked_sub(1)?;
        let total = end.loads.iter().sum::<u32>() as usize;
        let try_item = |size: u32, bin: usize| {
            let mut loads = end.loads.clone();
            loads[bin] = loads[bin].checked_sub(size)?;
            let total_before = total - size as usize;
            let visited = &self.visited[total_before];
            let (_, before) = &visited[visited.binary_search_by(|(other, _)| other.cmp(&loads)).ok()?];
            if before.answers.get(size as usize - 1) != Some(&(bin as u8)) {
                return None;
            }
            let mut steps = self.packings.steps(total_before, size).into_iter();
            let step =
                steps.find(|step| step.to == end.packing && before.fewest_items[step.from] == length)?;
            Some((size, bin, SequenceEnd { loads, packing: step.from, length }))
        };
        (1..=self.level.capacity())
            .find_map(|size| (0..self.level.bins()).find_map(|bin| try_item(size, bin)))
    }
}

/// An upper estimate, which includes what the allocator and the map add to each position.
fn bytes_of_position(level: Level, packings: usize) -> u64 {
    const OVERHEAD: usize = 200;
    let answers = (level.capacity() as usize).next_power_of_two();
    (OVERHEAD + level.bins() * size_of::<u32>() + packings * size_of::<u16>() + answers) as u64
}
