//! The first phase. Where the paper leaves a choice, the lowest-numbered bin wins.

use std::collections::VecDeque;

use super::fit_index::FitIndex;
use super::{Decision, Rule};
use crate::model::{Bin, BinType, Class, Scale, Ticks};

/// The bins that can still take an item, by type.
#[derive(Clone, Debug)]
pub struct FirstPhase {
    /// The sizes of the regular bins, by bin number.
    regular: FitIndex,
    /// In order of number: a new one is the first empty bin, or the tiny bin while there is no other.
    huge_item: VecDeque<usize>,
    large_item: Option<usize>,
    medium_item: Option<usize>,
    tiny: Option<usize>,
    /// The numbers of regular and of empty bins. Bins are opened in order, so the empty ones are the last.
    r: usize,
    e: usize,
}

/// An item that has arrived, and the bins that it may change.
pub struct Arrival<'a> {
    pub size: Ticks,
    pub class: Class,
    pub scale: Scale,
    pub bins: &'a mut [Bin],
    pub types: &'a mut [BinType],
}

impl FirstPhase {
    pub fn new(bins: usize, scale: Scale) -> Self {
        Self {
            regular: FitIndex::vacant(scale.of(6), bins),
            huge_item: VecDeque::new(),
            large_item: None,
            medium_item: None,
            tiny: None,
            r: 0,
            e: bins,
        }
    }

    /// Line 1 of the paper's algorithm.
    pub fn goes_on(&self) -> bool {
        self.r < 3 * self.e
    }

    /// Lines 2 to 11. An item always fits the medium-item or large-item bin (see the proof of Lemma 2.5).
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn place(&mut self, item: Arrival<'_>) -> Decision {
        use {BinType::*, Rule::*};
        let (size, six) = (item.size, item.scale.of(6));
        match item.class {
            Class::Regular => {
                if let Some(&bin) = self.huge_item.front() {
                    return self.put(item, RegularToHugeItem, HugeItem, bin);
                }
                if let Some(bin) = self.regular.first_at_most(six - size) {
                    return self.put(item, RegularToRegular, Regular, bin);
                }
                match self.tiny.filter(|&bin| item.bins[bin].s() + size <= six) {
                    Some(bin) => self.put(item, RegularToTiny, Tiny, bin),
                    None => self.open(item),
                }
            }
            Class::Medium => match self.medium_item {
                Some(bin) => self.put(item, MediumToMediumItem, MediumItem, bin),
                None => self.open(item),
            },
            Class::Large => match self.large_item {
                Some(bin) => self.put(item, LargeToLargeItem, LargeItem, bin),
                None => self.open(item),
            },
            Class::Huge => match (self.regular.first_at_most(six), self.tiny) {
                (Some(bin), _) => self.put(item, HugeToRegular, Regular, bin),
                (None, Some(bin)) => self.put(item, HugeToTiny, Tiny, bin),
                (None, None) => self.open(item),
            },
        }
    }

    /// Line 11.
    #[inline(always)]
    fn open(&mut self, item: Arrival<'_>) -> Decision {
        let first_empty = item.bins.len() - self.e;
        self.put(item, Rule::ToEmpty, BinType::Empty, first_empty)
    }

    /// Adds the item to a bin that had the type `before`. Inlined natively, so that each rule is left with its
    /// own few steps. That would add several KB to the download.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn put(&mut self, item: Arrival<'_>, rule: Rule, before: BinType, bin: usize) -> Decision {
        // An empty bin is not read, as that would wait for memory.
        let mut filled = if before == BinType::Empty { Bin::default() } else { item.bins[bin] };
        filled.add(item.size, item.class);
        item.bins[bin] = filled;
        let after = next_type(before, item.class, filled.s(), item.scale);
        debug_assert_eq!(Some(after), filled.classify(item.scale), "Lemma 2.5(i)");
        if after != before {
            item.types[bin] = after;
            self.refile(bin, before, after, filled.s());
        } else if after == BinType::Regular {
            self.regular.add(bin, item.size);
        }
        Decision::new(bin, rule)
    }

    #[inline(always)]
    fn refile(&mut self, bin: usize, before: BinType, after: BinType, s: Ticks) {
        match before {
            BinType::Empty => self.e -= 1,
            BinType::HugeItem => drop(self.huge_item.pop_front()),
            BinType::LargeItem => self.large_item = None,
            BinType::MediumItem => self.medium_item = None,
            BinType::Tiny => self.tiny = None,
            BinType::Regular => {
                self.r -= 1;
                self.regular.vacate(bin);
            }
            BinType::Complete => {}
        }
        match after {
            BinType::HugeItem => self.huge_item.push_back(bin),
            BinType::LargeItem => self.large_item = Some(bin),
            BinType::MediumItem => self.medium_item = Some(bin),
            BinType::Tiny => self.tiny = Some(bin),
            BinType::Regular => {
                self.r += 1;
                self.regular.insert(bin, s);
            }
            BinType::Complete | BinType::Empty => {}
        }
    }

    pub fn refine(&mut self, factor: Ticks) {
        self.regular.refine(factor);
    }
}

/// A bin's type after a rule has added an item and brought it to size `s`: the cases of the proof of Lemma 2.5.
#[inline(always)]
fn next_type(before: BinType, class: Class, s: Ticks, scale: Scale) -> BinType {
    match (before, class) {
        (BinType::Regular, Class::Regular) => BinType::Regular,
        (BinType::Regular | BinType::LargeItem, _) => BinType::Complete,
        (BinType::HugeItem, _) | (_, Class::Huge) if s >= scale.of(12) => BinType::Complete,
        (BinType::HugeItem, _) | (_, Class::Huge) => BinType::HugeItem,
        (BinType::MediumItem, _) if s >= scale.of(13) => BinType::Complete,
        (_, Class::Medium) => BinType::MediumItem,
        (_, Class::Large) => BinType::LargeItem,
        (_, Class::Regular) if s <= scale.of(3) => BinType::Tiny,
        (_, Class::Regular) => BinType::Regular,
    }
}
