//! Bin completion, the one search that always reaches an answer if it is given enough time.
//!
//! The largest item that is left opens a bin. The search fills that bin in every way that matters, and for
//! each way goes on to the next bin.
//!
//! Many ways do not matter. Write each bin as a list of sizes, largest first, and sort the bins in descending
//! dictionary order. If there is any packing, then one packing is the greatest in that order, and it is
//! enough to look for that one. So the search skips a bin in these cases, none of which occurs in the
//! greatest packing:
//!
//! 1. The bin is greater than the bin before it. After (6, 3, 3), there is no need to try (6, 4, 2).
//! 2. An item that is left would still fit into the bin.
//! 3. A larger item that is left could replace one of the bin's items. With a capacity of 12 and a 5 left,
//!    there is no need to try (7, 4), because the 4 can go wherever the 5 would have gone.
//! 4. An item that is left could replace two of the bin's items, in the same way.

use std::ops::Range;

use super::problem::{Assignment, PackingProblem, Solution};
use super::refutation::Refutation;
use crate::model::{Effort, Ticks};

/// The search takes memory for each item, and with more items than this it could not finish anyway.
const MAX_ITEMS: usize = 100_000;
/// Case 4 looks at every pair of items, so it is checked only in bins of up to this many items.
const MAX_ITEMS_FOR_PAIRS: usize = 8;

/// The state of the bin that is being filled.
#[derive(Clone, Copy)]
struct OpenBin {
    number: usize,
    /// The index in `steps` of the bin's first item.
    first_step: usize,
    /// The largest kind that the bin may still take.
    first_kind: usize,
    room: Ticks,
    /// The most room that the bin may have left when it is closed. Cases 2 and 3 work by lowering this.
    allowed_gap: Ticks,
    /// The room that this bin and the later ones may leave free in total.
    slack: Ticks,
    /// For case 1. While this bin has the same items as the start of the previous bin, this is the index in
    /// `steps` of the previous bin's next item. This bin's next item may not be larger than that one.
    previous_bin_step: Option<usize>,
}

impl OpenBin {
    fn empty(number: usize, first_step: usize, capacity: Ticks, slack: Ticks) -> Self {
        Self {
            number,
            first_step,
            first_kind: 0,
            room: capacity,
            allowed_gap: slack,
            slack,
            previous_bin_step: None,
        }
    }
}

/// The placing of one item, with what is needed to undo it.
struct PlacedItem {
    kind: usize,
    bin_before: OpenBin,
}

/// A depth-first search that keeps its own stack, so that it can be stopped and resumed.
pub struct BinCompletion<'a> {
    problem: &'a PackingProblem,
    /// The number of unplaced items of each kind.
    left: Vec<usize>,
    /// For each kind, the total size of that kind and all smaller ones that was left when the bin was opened.
    volume_from_kind: Vec<Ticks>,
    /// The items that have been placed, in order.
    steps: Vec<PlacedItem>,
    bin: OpenBin,
}

impl<'a> BinCompletion<'a> {
    /// Returns `None` if the problem has too many items.
    pub fn new(problem: &'a PackingProblem) -> Option<Self> {
        if problem.items() > MAX_ITEMS {
            return None;
        }
        let mut search = Self {
            problem,
            left: problem.counts.clone(),
            volume_from_kind: vec![0; problem.kinds() + 1],
            steps: Vec::new(),
            bin: OpenBin::empty(0, 0, problem.capacity, problem.slack()),
        };
        search.recount_volumes();
        Some(search)
    }

    /// Searches on from where the last call stopped.
    pub fn run(&mut self, effort: &mut Effort) -> Option<Solution> {
        let items = self.problem.items();
        while self.steps.len() < items {
            effort.try_spend(12)?;
            let bin_before = self.bin.number;
            if !self.advance(effort) && !self.backtrack() {
                return Some(Err(Refutation::CompleteSearch));
            }
            if self.bin.number != bin_before {
                self.recount_volumes();
                effort.try_spend(2 * self.left.len())?;
            }
        }
        Some(Ok(self.assignment()))
    }

    /// Adds the largest item that may come next to the open bin, or closes the bin if there is no such item.
    /// Returns false at a dead end.
    fn advance(&mut self, effort: &mut Effort) -> bool {
        let bin = self.bin;
        let sizes = &self.problem.sizes;
        let previous_bin_kind = bin.previous_bin_step.map(|step| self.steps[step].kind);
        let first_fitting = self.problem.first_kind_within(bin.room);
        let first_allowed = bin.first_kind.max(first_fitting).max(previous_bin_kind.unwrap_or(0));
        let Some(kind) = self.first_kind_left(first_allowed..sizes.len(), effort) else {
            return self.close_bin(effort);
        };
        // Give up if even all items from this kind on would leave the bin too empty.
        if bin.room - self.volume_from_kind[kind] > bin.allowed_gap {
            return false;
        }

        // For case 3, the bin must end up too full to hold the next larger item instead of this one.
        let next_larger = (0..kind).rfind(|&larger| self.left[larger] > 0);
        effort.spend((kind - next_larger.unwrap_or(0)) / 2);
        if let Some(larger) = next_larger {
            self.bin.allowed_gap = bin.allowed_gap.min(sizes[larger] - sizes[kind] - 1);
        }
        self.bin.previous_bin_step = match bin.previous_bin_step {
            Some(step) if previous_bin_kind == Some(kind) && step + 1 < bin.first_step => Some(step + 1),
            _ => None,
        };
        self.bin.first_kind = kind;
        self.bin.room -= sizes[kind];
        self.left[kind] -= 1;
        self.steps.push(PlacedItem { kind, bin_before: bin });
        true
    }

    /// Closes the open bin and opens the next one. Returns false, and does nothing, if the bin is one to
    /// skip.
    fn close_bin(&mut self, effort: &mut Effort) -> bool {
        let closed = self.bin;
        if closed.room > closed.allowed_gap || self.can_replace_a_pair(effort) {
            return false;
        }
        let slack = closed.slack - closed.room;
        self.bin = OpenBin::empty(closed.number + 1, self.steps.len(), self.problem.capacity, slack);
        self.bin.previous_bin_step = Some(closed.first_step);
        true
    }

    /// Checks case 4: whether an item that is left is at least as large as two of the open bin's items
    /// together, and would fit in their place. The bin's first item is the largest of all, so it is in no
    /// such pair.
    fn can_replace_a_pair(&self, effort: &mut Effort) -> bool {
        let later_items = &self.steps[self.bin.first_step + 1..];
        if later_items.len() >= MAX_ITEMS_FOR_PAIRS {
            return false;
        }
        for (index, one) in later_items.iter().enumerate() {
            for other in &later_items[..index] {
                let pair_size = self.problem.sizes[one.kind] + self.problem.sizes[other.kind];
                let first_fitting = self.problem.first_kind_within(pair_size + self.bin.room);
                let first_too_small = self.problem.first_kind_within(pair_size - 1);
                if self.first_kind_left(first_fitting..first_too_small, effort).is_some() {
                    return true;
                }
            }
        }
        false
    }

    /// Takes items back, up to the last one that was a choice, and goes on with smaller items in its place.
    /// The first item of a bin is not a choice. Returns false if no choice is left to undo.
    fn backtrack(&mut self) -> bool {
        while let Some(PlacedItem { kind, bin_before }) = self.steps.pop() {
            self.left[kind] += 1;
            let was_a_choice = self.steps.len() > bin_before.first_step;
            if was_a_choice {
                // For case 2, the bin must end up too full for the item that it now does without.
                let allowed_gap = bin_before.allowed_gap.min(self.problem.sizes[kind] - 1);
                self.bin = OpenBin { first_kind: kind + 1, allowed_gap, ..bin_before };
                return true;
            }
        }
        false
    }

    /// The first of these kinds that has unplaced items, if there is one.
    fn first_kind_left(&self, kinds: Range<usize>, effort: &mut Effort) -> Option<usize> {
        let found = kinds.clone().find(|&kind| self.left[kind] > 0);
        let kinds_passed = found.map_or(kinds.len(), |kind| kind - kinds.start);
        effort.spend(kinds_passed / 2);
        found
    }

    /// Brings `volume_from_kind` up to date when the search has moved to another bin.
    fn recount_volumes(&mut self) {
        // The open bin's own items were still left when it was opened, so they count too.
        let mut in_open_bin = self.steps[self.bin.first_step..].iter().rev().peekable();
        for kind in (0..self.left.len()).rev() {
            let mut count = self.left[kind];
            while in_open_bin.next_if(|step| step.kind == kind).is_some() {
                count += 1;
            }
            self.volume_from_kind[kind] = self.volume_from_kind[kind + 1] + self.problem.volume(kind, count);
        }
    }

    /// The packing that `steps` describes once all items are placed.
    fn assignment(&self) -> Assignment {
        let mut assignment = vec![0; self.problem.items()];
        let mut next_ranks = self.problem.first_ranks.clone();
        for step in &self.steps {
            assignment[next_ranks[step.kind]] = step.bin_before.number;
            next_ranks[step.kind] += 1;
        }
        assignment
    }
}
