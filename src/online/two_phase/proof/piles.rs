//! Why a block between C and F is full enough: its items, regrouped into piles (Lemmas 2.10 and 2.15).
//!
//! Every new item there is large, and did not fit an earlier bin. So the empty bin has two, and either of them
//! passes 18 when it is put back on a regular bin before it. The second regular bin's new item did not fit the
//! first, and lies on more than 4. So those two bins hold over 22, and the fuller one over 11.
//!
//! | regular bins | the piles are over |
//! | --- | --- |
//! | 3 | 18, 18 and 11 |
//! | 2 | 18 and 18 |
//! | 1 | 18 and 6 |
//! | 0 | 6 and 6 |
//!
//! Only the first block of 𝒟 can have fewer than three: C may be in it, or it is the list's short block 1.

use std::ops::Range;

use super::failure::{Failure, Part};
use crate::model::{Instance, Ticks};

/// A block, as far as it lies in 𝒟: up to three regular bins, then an empty one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockPiles {
    /// The bins in the order of the list. The last is the one that the first phase left empty.
    pub bins: Vec<usize>,
    /// One for each regular bin, in that order, then one for each item that had no bin to be put back on.
    pub piles: Vec<Pile>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pile {
    /// The regular bin at its foot.
    pub bin: Option<usize>,
    /// What that bin held when the first phase ended.
    pub old: Ticks,
    /// The items that the second phase put there.
    pub new_items: Vec<usize>,
    /// The item from the empty bin that lies on top.
    pub put_back: Option<usize>,
    pub total: Ticks,
    /// The total is above this, on the scale of 12.
    pub bound: i32,
}

impl Failure<'_> {
    /// The blocks, from 0, that reach into 𝒟. There are none unless the proof gets as far as the parts.
    pub(crate) fn piled_blocks(&self) -> Range<usize> {
        let Some(middle) = self.places(Part::D) else { return 0..0 };
        let block_at = |place| self.list.block_at(place).unwrap_or(0);
        block_at(middle.start)..block_at(middle.end)
    }

    /// The piles of one of [`Self::piled_blocks`]. `instance` has the items that were packed.
    pub(crate) fn piles(&self, block: usize, instance: &Instance) -> Option<BlockPiles> {
        if !self.piled_blocks().contains(&block) {
            return None;
        }
        let places = self.list.block(block);
        let bins: Vec<usize> = self.list.bins(places.start.max(self.critical? + 1)..places.end).collect();
        let (&empty, regular) = bins.split_last()?;
        let (size, s) = (|item: usize| instance.ticks()[item], |bin| self.contents(bin).s());

        let over_11 = match *regular {
            [first, second, _] => Some(if s(first) >= s(second) { first } else { second }),
            _ => None,
        };
        let mut spare = self.new_items(empty).into_iter();
        let mut piles = Vec::new();
        for &bin in regular {
            let (put_back, bound) = if over_11 == Some(bin) { (None, 11) } else { (spare.next(), 18) };
            let new_items = self.new_items(bin);
            let old = s(bin) - new_items.iter().copied().map(size).sum::<Ticks>();
            let total = s(bin) + put_back.map_or(0, size);
            piles.push(Pile { bin: Some(bin), old, new_items, put_back, total, bound });
        }
        piles.extend(spare.map(|item| Pile {
            bin: None,
            old: 0,
            new_items: Vec::new(),
            put_back: Some(item),
            total: size(item),
            bound: 6,
        }));
        Some(BlockPiles { bins, piles })
    }

    fn new_items(&self, bin: usize) -> Vec<usize> {
        let decisions = &self.packing.decisions;
        (self.packing.engine.old_items()..decisions.len())
            .filter(|&item| decisions[item].bin() == bin)
            .collect()
    }
}
