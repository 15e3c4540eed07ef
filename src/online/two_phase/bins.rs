//! All bins, filed by type, so that each rule of the first phase finds its bin in O(log m).

use std::collections::VecDeque;

use super::bin::Bin;
use super::bin::BinType::{self, Complete, Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use crate::model::{FitIndex, Scale, Ticks};

#[derive(Clone, Debug)]
pub struct Bins {
    scale: Scale,
    contents: Vec<Bin>,
    types: Vec<BinType>,
    /// The number of bins of each type. Bins are opened in order, so the empty ones are the last.
    counts: [usize; BinType::ALL.len()],
    /// The sizes of the regular bins, by number.
    regular: FitIndex,
    /// The huge-item, large-item, medium-item and tiny bins, by type. Only the first kind can be many. They are
    /// in order of number, as a new one is the first empty bin, or the tiny bin while there is no other.
    special: [VecDeque<usize>; BinType::ALL.len()],
}

impl Bins {
    pub fn new(count: usize, scale: Scale) -> Self {
        let mut counts = [0; BinType::ALL.len()];
        counts[Empty as usize] = count;
        let (contents, types) = (vec![Bin::default(); count], vec![Empty; count]);
        Self { scale, contents, types, counts, regular: FitIndex::vacant(count), special: Default::default() }
    }

    pub fn scale(&self) -> Scale {
        self.scale
    }

    pub fn contents(&self) -> &[Bin] {
        &self.contents
    }

    pub fn types(&self) -> &[BinType] {
        &self.types
    }

    pub fn count(&self, kind: BinType) -> usize {
        self.counts[kind as usize]
    }

    /// All bins of a type, by number, in O(m).
    pub fn of_type(&self, kind: BinType) -> Vec<usize> {
        (0..self.types.len()).filter(|&bin| self.types[bin] == kind).collect()
    }

    /// The first bin of a type that can still take items.
    pub fn first(&self, kind: BinType) -> Option<usize> {
        match kind {
            Empty => Some(self.types.len() - self.count(Empty)).filter(|&bin| bin < self.types.len()),
            Regular => self.regular.first_at_most(self.scale.of(6)),
            _ => self.special[kind as usize].front().copied(),
        }
    }

    /// The first regular bin, or the tiny bin, whose size is at most `limit`.
    pub fn first_at_most(&self, kind: BinType, limit: Ticks) -> Option<usize> {
        match kind {
            Regular => self.regular.first_at_most(limit),
            _ => self.first(kind).filter(|&bin| self.contents[bin].s() <= limit),
        }
    }

    /// Adds an item of the first phase, and files the bin under its new type.
    pub fn add_old(&mut self, bin: usize, size: Ticks) {
        self.contents[bin].add(size, self.scale.class(size));
        let after = self.contents[bin].classify(self.scale).expect("every bin has a type");
        let before = std::mem::replace(&mut self.types[bin], after);
        self.counts[before as usize] -= 1;
        self.counts[after as usize] += 1;
        if before == Regular || after == Regular {
            self.regular.set_if(after == Regular, bin, self.contents[bin].s());
        }
        if after != before {
            self.special[before as usize].pop_front();
            if matches!(after, HugeItem | LargeItem | MediumItem | Tiny) {
                self.special[after as usize].push_back(bin);
            }
        }
        if cfg!(debug_assertions) {
            self.assert_invariants(bin);
        }
    }

    /// Adds an item of the second phase. The types are frozen.
    pub fn add_new(&mut self, bin: usize, size: Ticks) {
        self.contents[bin].add(size, self.scale.class(size));
    }

    /// Cuts every tick into `factor`.
    pub fn refine(&mut self, factor: Ticks) {
        self.scale.one *= factor;
        self.contents.iter_mut().for_each(|bin| bin.refine(factor));
        self.regular.refine(factor);
    }

    /// Lemma 2.5 (ii) to (v), in O(log m), given that they held before the bin `changed` got an item. Part (i)
    /// is the `expect` above, and part (vi) is asserted where the list is arranged.
    fn assert_invariants(&self, changed: usize) {
        let (s, of) = (|bin: usize| self.contents[bin].s(), |n| self.scale.of(n));
        assert!(
            self.types[changed] != Complete || self.contents[changed].v() >= 0,
            "complete bins have v ≥ 0"
        );
        assert!(
            self.count(HugeItem) == 0 || self.count(Regular) + self.count(Tiny) == 0,
            "a huge-item bin excludes regular and tiny bins"
        );
        assert!(
            [LargeItem, MediumItem, Tiny].iter().all(|&kind| self.count(kind) <= 1),
            "there is at most one large-item, one medium-item and one tiny bin"
        );
        assert!(
            self.first(Tiny).is_none_or(|tiny| self.regular.first_at_most(of(6) - s(tiny)).is_none()),
            "the tiny bin and any regular bin together exceed 6"
        );
        assert!(
            self.regular.first_at_most(of(4)) == self.regular.last_at_most(of(4)),
            "at most one regular bin has s ≤ 4"
        );
    }
}
