//! The block of the figure "piles": three regular bins and an empty one, between the critical and the final
//! bin.
//!
//! The reader drags its sizes, but it always stays a block that First Fit could have made. If a smaller size
//! would let an item fit an earlier bin, other items grow to prevent that.

use std::ops::{Range, RangeInclusive};

use crate::ui::learn::figures::tenths::{BinSizes, LIMIT, Tenths};

/// Items are numbered from the bottom of the first bin, two to a bin. The last bin is the one that was empty.
pub const ITEMS: Range<usize> = 0..8;
pub const EMPTY_BIN: usize = 3;
/// The smallest load that does not fit into a bin.
const PAST_18: Tenths = LIMIT + 1;

/// The sizes of the block's eight items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    sizes: [Tenths; 8],
}

/// A new item that would have fitted an earlier bin, had nothing grown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash {
    pub item: usize,
    pub size: Tenths,
    pub bin: usize,
    pub load: Tenths,
}

/// A regular bin, and the item of the empty bin that is put back on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pile {
    pub bin: BinSizes,
    pub put_back: Option<Tenths>,
}

impl Pile {
    pub fn size(&self) -> Tenths {
        self.bin.size() + self.put_back.unwrap_or(0)
    }
}

pub fn bin_of(item: usize) -> usize {
    item / 2
}

/// Whether this is the lower item of a regular bin, which stands for all that the first phase put there.
pub fn is_old(item: usize) -> bool {
    item.is_multiple_of(2) && bin_of(item) != EMPTY_BIN
}

impl Block {
    /// The block that the figure opens with, in which every size can still shrink a little.
    pub const ROOMY: Self = Self { sizes: [45, 70, 43, 72, 46, 70, 72, 70] };

    pub fn size(&self, item: usize) -> Tenths {
        self.sizes[item]
    }

    /// The sizes that an item may have. An old item keeps its bin regular, and a new item is large.
    pub fn range(&self, item: usize) -> RangeInclusive<Tenths> {
        if is_old(item) { 41..=60 } else { 61..=90 }
    }

    /// The two items of one bin.
    pub fn bin(&self, bin: usize) -> BinSizes {
        BinSizes(self.sizes[2 * bin..2 * bin + 2].to_vec())
    }

    /// The size of all eight items together.
    pub fn total(&self) -> Tenths {
        self.sizes.iter().sum()
    }

    /// The block with one size changed, and the worst clash that other items had to grow for.
    pub fn resized(mut self, item: usize, size: Tenths) -> (Self, Option<Clash>) {
        let range = self.range(item);
        self.sizes[item] = size.clamp(*range.start(), *range.end());
        let worst = self.worst_clash();
        while let Some(clash) = self.worst_clash() {
            // The dragged item keeps its size. If it is the one that would fit, the earlier bin's new item
            // grows instead.
            let growing = if clash.item == item { 2 * clash.bin + 1 } else { clash.item };
            self.sizes[growing] += PAST_18 - clash.load - clash.size;
        }
        (self, worst)
    }

    /// Of all the new items that would fit an earlier bin, the one that would fit with the most room to spare.
    fn worst_clash(&self) -> Option<Clash> {
        let new_items = ITEMS.filter(|&item| !is_old(item));
        let pairs = new_items.flat_map(|item| (0..bin_of(item)).map(move |bin| (item, bin)));
        pairs
            .map(|(item, bin)| Clash { item, size: self.sizes[item], bin, load: self.bin(bin).size() })
            .filter(|clash| clash.load + clash.size < PAST_18)
            .min_by_key(|clash| clash.load + clash.size)
    }

    /// The fuller of the first two bins stands alone. The other regular bins each get an item of the empty bin.
    pub fn piles(&self) -> [Pile; 3] {
        let alone = usize::from(self.bin(1).size() > self.bin(0).size());
        let mut spare = self.bin(EMPTY_BIN).0.into_iter();
        [0, 1, 2]
            .map(|bin| Pile { bin: self.bin(bin), put_back: if bin == alone { None } else { spare.next() } })
    }

    /// The size that a pile exceeds whatever the reader does: 18 with an item put back, and otherwise 11.
    pub fn bound(pile: &Pile) -> Tenths {
        if pile.put_back.is_some() { LIMIT } else { 110 }
    }
}
