//! The second phase's list of bins, and its blocks (Definitions 2.6 and 2.7).

use std::ops::Range;

use super::bin::BinType::{Empty, HugeItem, LargeItem, MediumItem, Regular, Tiny};
use super::bins::Bins;
use super::rule::Phase;

/// The bins that are not complete, in the order in which First Fit tries them. A *place* is a position in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List {
    order: Vec<usize>,
    /// The place of each bin.
    places: Vec<Option<u32>>,
    /// The place at which the blocks begin.
    blocks_from: usize,
    /// The number of bins in block 1. The later blocks have four, and the last has three.
    first_block: usize,
    pub phase: Phase,
}

/// The regular bins that are left over, then each empty bin followed by `ratio` regular ones.
pub fn in_blocks(ratio: usize, regular: &[usize], empty: &[usize]) -> Vec<usize> {
    let (left_over, rest) = regular.split_at(regular.len() - ratio * empty.len());
    let mut order = left_over.to_vec();
    for (&empty, regular) in empty.iter().zip(rest.chunks(ratio)) {
        order.push(empty);
        order.extend(regular);
    }
    order
}

impl List {
    /// Orders the bins as they are at the end of the first phase. Bins of one type enter by number, but a regular
    /// bin of at most 4 goes before the others. With a huge-item bin there is no tiny, regular or empty one.
    pub(super) fn new(bins: &Bins, arrange: fn(&[usize], &[usize]) -> Vec<usize>) -> Self {
        let mut order = [HugeItem, LargeItem, MediumItem, Tiny].map(|kind| bins.of_type(kind)).concat();
        let blocks_from = order.len();
        let is_light = |&bin: &usize| bins.contents()[bin].s() <= bins.scale().of(4);
        let (light, others): (Vec<usize>, Vec<usize>) = bins.of_type(Regular).into_iter().partition(is_light);
        let (regular, empty) = ([light, others].concat(), bins.of_type(Empty));
        order.extend(arrange(&regular, &empty));

        let mut places = vec![None; bins.contents().len()];
        for (place, &bin) in (0..).zip(&order) {
            places[bin] = Some(place);
        }
        let lambda = regular.len().saturating_sub(3 * empty.len());
        let phase = if bins.count(HugeItem) > 0 { Phase::SecondHuge } else { Phase::SecondRegular };
        Self { order, places, blocks_from, first_block: lambda + usize::from(!empty.is_empty()), phase }
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn bin(&self, place: usize) -> usize {
        self.order[place]
    }

    /// A complete bin has no place.
    pub fn place_of(&self, bin: usize) -> Option<usize> {
        self.places[bin].map(|place| place as usize)
    }

    pub fn bins(&self, places: Range<usize>) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.order[places].iter().copied()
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
