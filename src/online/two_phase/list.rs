//! The order in which the second phase tries the bins, and its blocks (Definitions 2.6 and 2.7).
//!
//! The list begins with the special bins: the huge-item bins, and the large-item, medium-item and tiny bin. The
//! regular bins (R) and empty bins (E) follow in blocks. With a tiny bin T, 7 regular bins and 2 empty ones, the
//! list is:
//!
//! ```text
//! T | R E | R R R E | R R R
//! ```
//!
//! If there is a huge-item bin, then there is no tiny, regular or empty bin, and so there is no block.

use std::ops::Range;

use super::bin::BinType::{Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use super::bins::Bins;
use super::first_phase::REGULAR_PER_EMPTY;
use super::rule::Phase;
use super::second_phase;
use crate::online::ordered_bins::OrderedBins;

/// A whole block has three regular bins and an empty one.
const BLOCK_LEN: usize = REGULAR_PER_EMPTY + 1;

/// The bins that are not complete, in the order in which First Fit tries them.
///
/// A *place* is a position in this list, counted from 0. A bin keeps its own number, whatever its place is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SecondPhaseList {
    pub(super) ordered: OrderedBins,
    /// The place at which the blocks begin.
    blocks_from: usize,
    /// The number of bins in the first block, which may be shorter than a whole one.
    first_block_len: usize,
    /// Which of the two second phases uses this list.
    pub phase: Phase,
}

impl SecondPhaseList {
    /// Orders the bins as they are at the end of the first phase.
    pub(super) fn new(bins: &Bins) -> Self {
        let regular = regular_bins(bins);
        let empty = bins.of_type(Empty);
        // The paper calls this number λ. Lemma 2.5(vi) says that it is at most 3.
        let left_over = regular.len() - REGULAR_PER_EMPTY * empty.len();
        debug_assert!(left_over <= 3, "the first phase ends with r ≤ 3e + 3");

        let blocks = in_blocks(REGULAR_PER_EMPTY, &regular, &empty);
        let ordered = after_special_bins(bins, &blocks);
        Self {
            blocks_from: ordered.as_slice().len() - blocks.len(),
            first_block_len: if empty.is_empty() { left_over } else { left_over + 1 },
            phase: second_phase::which(bins),
            ordered,
        }
    }

    pub fn len(&self) -> usize {
        self.ordered.as_slice().len()
    }

    /// The bin at a place.
    pub fn bin(&self, place: usize) -> usize {
        self.ordered.as_slice()[place]
    }

    /// The bins at a range of places.
    pub fn bins(&self, places: Range<usize>) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.ordered.as_slice()[places].iter().copied()
    }

    /// The place of a bin. A complete bin has none.
    pub fn place_of(&self, bin: usize) -> Option<usize> {
        self.ordered.place_of(bin)
    }

    /// The place at which the blocks begin. If there is no block, this is the length of the list.
    pub fn blocks_from(&self) -> usize {
        self.blocks_from
    }

    /// The block that holds a place, counted from 0. The special bins are in no block.
    pub fn block_at(&self, place: usize) -> Option<usize> {
        let offset = place.checked_sub(self.blocks_from)?;
        let missing_from_first_block = BLOCK_LEN - self.first_block_len;
        Some((offset + missing_from_first_block) / BLOCK_LEN)
    }

    /// The places of one block. The range is empty if the list has no such block.
    pub fn block(&self, block: usize) -> Range<usize> {
        let end = self.blocks_from + self.first_block_len + BLOCK_LEN * block;
        let start = if block == 0 { self.blocks_from } else { end - BLOCK_LEN };
        start..end.min(self.len())
    }

    /// The places of each block.
    pub fn blocks(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        (0..).map(|block| self.block(block)).take_while(|places| !places.is_empty())
    }
}

/// The regular bins by number, except that the one bin that may hold at most 4 comes first.
pub fn regular_bins(bins: &Bins) -> Vec<usize> {
    let is_light = |&bin: &usize| bins.load(bin) <= bins.scale().of(4);
    let (light, others): (Vec<usize>, Vec<usize>) = bins.of_type(Regular).into_iter().partition(is_light);
    [light, others].concat()
}

/// Spreads the empty bins among the regular ones, so that exactly `regular_per_empty` regular bins follow each
/// empty bin. The regular bins that are left over come first.
pub fn in_blocks(regular_per_empty: usize, regular: &[usize], empty: &[usize]) -> Vec<usize> {
    let (left_over, rest) = regular.split_at(regular.len() - regular_per_empty * empty.len());
    let mut order = left_over.to_vec();
    for (&empty_bin, following) in empty.iter().zip(rest.chunks(regular_per_empty)) {
        order.push(empty_bin);
        order.extend(following);
    }
    order
}

/// Makes a whole list: first the special bins, and then the regular and empty bins in the given order.
pub fn after_special_bins(bins: &Bins, regular_and_empty: &[usize]) -> OrderedBins {
    let mut order = [HugeItem, LargeItem, MediumItem, Tiny].map(|bin_type| bins.of_type(bin_type)).concat();
    order.extend(regular_and_empty);
    OrderedBins::new(order, bins.contents().len(), |bin| bins.load(bin))
}
