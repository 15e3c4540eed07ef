//! The second phase's list of bins, and its blocks (Definitions 2.6 and 2.7).

use std::ops::Range;

use super::Phase;
use crate::model::{Bin, BinType, Scale};

/// The bins that are not complete, in the order in which First Fit tries them. A *place* is a position in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List {
    order: Vec<u32>,
    /// The place at which the blocks begin.
    blocks_from: usize,
    /// The number of bins in block 1. The later blocks have four, and the last has three.
    first_block: usize,
    pub phase: Phase,
}

impl List {
    /// Orders the bins as they are at the end of the first phase. Bins of one type enter by number.
    pub fn new(bins: &[Bin], types: &[BinType], scale: Scale) -> Self {
        let mut by_type: [Vec<u32>; 7] = Default::default();
        for (bin, &found) in (0..).zip(types) {
            by_type[found as usize].push(bin);
        }
        let of_type = |wanted: BinType| by_type[wanted as usize].iter().copied();
        let mut order: Vec<u32> = Vec::with_capacity(types.len() - of_type(BinType::Complete).len());
        order.extend(of_type(BinType::HugeItem));
        let phase = if order.is_empty() { Phase::SecondRegular } else { Phase::SecondHuge };
        for special in [BinType::LargeItem, BinType::MediumItem, BinType::Tiny] {
            order.extend(of_type(special));
        }
        let blocks_from = order.len();

        // With a huge-item bin there is no regular or empty bin, and so no block.
        let (r, e) = (of_type(BinType::Regular).len(), of_type(BinType::Empty).len());
        let lambda = r - 3 * e;
        let light = of_type(BinType::Regular).find(|&bin| bins[bin as usize].s() <= scale.of(4));
        let mut regular =
            light.into_iter().chain(of_type(BinType::Regular).filter(|&bin| Some(bin) != light));
        order.extend(regular.by_ref().take(lambda));
        for empty in of_type(BinType::Empty) {
            order.push(empty);
            order.extend(regular.by_ref().take(3));
        }
        Self { order, blocks_from, first_block: lambda + usize::from(e > 0), phase }
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn bin(&self, place: usize) -> usize {
        self.order[place] as usize
    }

    pub fn bins(&self, places: Range<usize>) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.order[places].iter().map(|&bin| bin as usize)
    }

    /// The place at which the blocks begin: the length of the list, if there is no block.
    pub fn blocks_from(&self) -> usize {
        self.blocks_from
    }

    /// The block that holds `place`, from 0.
    pub fn block_at(&self, place: usize) -> Option<usize> {
        Some((place.checked_sub(self.blocks_from)? + 4 - self.first_block) / 4)
    }

    /// The places of one block.
    pub fn block(&self, block: usize) -> Range<usize> {
        let end = self.blocks_from + self.first_block + 4 * block;
        end.saturating_sub(4).max(self.blocks_from)..end.min(self.len())
    }

    pub fn blocks(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        (0..).map(|block| self.block(block)).take_while(|places| !places.is_empty())
    }
}
