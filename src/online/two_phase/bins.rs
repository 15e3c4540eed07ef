//! All bins of a run, indexed by type, so that each rule of the first phase finds its bin in O(log m).

use std::collections::VecDeque;

use super::bin::Bin;
use super::bin::BinType::{self, Complete, Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use crate::model::{FitIndex, Scale, Ticks};

const TYPE_COUNT: usize = BinType::ALL.len();

/// What each bin holds and which type it has, with indexes that find a bin of a given type.
#[derive(Clone, Debug)]
pub struct Bins {
    scale: Scale,
    contents: Vec<Bin>,
    types: Vec<BinType>,
    /// The number of bins of each type.
    counts: [usize; TYPE_COUNT],
    /// The loads of the regular bins. The places of all other bins are vacant.
    regular: FitIndex,
    /// A queue of bins for each special type: huge-item, large-item, medium-item and tiny. The other queues stay
    /// empty.
    ///
    /// Only the huge-item bins can be many. Their queue is in order of number, because a new huge-item bin is either
    /// the first empty bin, or the tiny bin at a time when the queue is empty.
    special: [VecDeque<usize>; TYPE_COUNT],
}

impl Bins {
    /// Starts with `count` empty bins.
    pub fn new(count: usize, scale: Scale) -> Self {
        let mut counts = [0; TYPE_COUNT];
        counts[Empty as usize] = count;
        Self {
            scale,
            contents: vec![Bin::default(); count],
            types: vec![Empty; count],
            counts,
            regular: FitIndex::vacant(count),
            special: Default::default(),
        }
    }

    pub fn scale(&self) -> Scale {
        self.scale
    }

    pub fn contents(&self) -> &[Bin] {
        &self.contents
    }

    /// The total size of the items in a bin.
    pub fn load(&self, bin: usize) -> Ticks {
        self.contents[bin].s()
    }

    pub fn types(&self) -> &[BinType] {
        &self.types
    }

    /// How many bins have this type.
    pub fn count(&self, bin_type: BinType) -> usize {
        self.counts[bin_type as usize]
    }

    /// The numbers of all bins of this type, in rising order. This looks at every bin.
    pub fn of_type(&self, bin_type: BinType) -> Vec<usize> {
        (0..self.types.len()).filter(|&bin| self.types[bin] == bin_type).collect()
    }

    /// The lowest-numbered bin of a type. No rule asks for a complete bin, so none is ever found.
    pub fn first(&self, bin_type: BinType) -> Option<usize> {
        match bin_type {
            Empty if self.count(Empty) == 0 => None,
            // Bins are opened in order, so the empty ones are the last.
            Empty => Some(self.types.len() - self.count(Empty)),
            // Every regular bin holds at most 6.
            Regular => self.first_regular_at_most(self.scale.of(6)),
            _ => self.special[bin_type as usize].front().copied(),
        }
    }

    /// The lowest-numbered regular bin whose load is at most `limit`.
    pub fn first_regular_at_most(&self, limit: Ticks) -> Option<usize> {
        self.regular.first_at_most(limit)
    }

    /// Adds an item to a bin, which may then have another type.
    pub fn add_in_first_phase(&mut self, bin: usize, size: Ticks) {
        self.contents[bin].add(size, self.scale.class(size));
        let new_type = self.contents[bin].classify(self.scale).expect("every bin has a type");
        self.update_indexes(bin, new_type);
        if cfg!(debug_assertions) {
            self.assert_invariants(bin);
        }
    }

    /// Adds an item to a bin. The bin keeps the type with which it ended the first phase.
    pub fn add_in_second_phase(&mut self, bin: usize, size: Ticks) {
        self.contents[bin].add(size, self.scale.class(size));
    }

    /// Multiplies every load by `factor`, because each tick has been cut into that many.
    pub fn refine(&mut self, factor: Ticks) {
        self.scale.one *= factor;
        for bin in &mut self.contents {
            bin.refine(factor);
        }
        self.regular.refine(factor);
    }

    /// Notes the new load and type of a bin that has just got an item.
    fn update_indexes(&mut self, bin: usize, new_type: BinType) {
        let old_type = std::mem::replace(&mut self.types[bin], new_type);
        self.counts[old_type as usize] -= 1;
        self.counts[new_type as usize] += 1;
        if old_type == Regular || new_type == Regular {
            self.regular.set_or_vacate(bin, (new_type == Regular).then_some(self.load(bin)));
        }
        if new_type != old_type {
            // The rules only ever choose the first bin of a queue, so that is the bin that leaves.
            self.special[old_type as usize].pop_front();
            if matches!(new_type, HugeItem | LargeItem | MediumItem | Tiny) {
                self.special[new_type as usize].push_back(bin);
            }
        }
    }

    /// Checks parts (ii) to (v) of Lemma 2.5 in O(log m), given that they held before `changed_bin` got an item.
    /// Part (i) is checked where a bin gets its type, and part (vi) where the list is made.
    fn assert_invariants(&self, changed_bin: usize) {
        if self.types[changed_bin] == Complete {
            assert!(self.contents[changed_bin].v() >= 0, "complete bins have v ≥ 0");
        }
        if self.count(HugeItem) > 0 {
            let low_bins = self.count(Regular) + self.count(Tiny);
            assert!(low_bins == 0, "a huge-item bin excludes regular and tiny bins");
        }
        assert!(
            [LargeItem, MediumItem, Tiny].iter().all(|&bin_type| self.count(bin_type) <= 1),
            "there is at most one large-item, one medium-item and one tiny bin"
        );
        if let Some(tiny) = self.first(Tiny) {
            let too_light = self.first_regular_at_most(self.scale.of(6) - self.load(tiny));
            assert!(too_light.is_none(), "the tiny bin and any regular bin together exceed 6");
        }
        let four = self.scale.of(4);
        assert!(
            self.regular.first_at_most(four) == self.regular.last_at_most(four),
            "at most one regular bin has s ≤ 4"
        );
    }
}
