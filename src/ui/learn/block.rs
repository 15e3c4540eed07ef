//! A block between the critical and the final bin, whose sizes the reader drags. It stays one that First Fit could
//! have made: where a smaller size would let an item fit an earlier bin, other items grow.

use std::ops::{Range, RangeInclusive};

use super::{Stack, Tenths};

/// Items are numbered from the bottom of the first bin, two to a bin. The last bin is the one that was empty.
pub const ITEMS: Range<usize> = 0..8;
pub const EMPTY_BIN: usize = 3;
const PAST_18: Tenths = 181;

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
    pub bin: Stack,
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

/// It stands for all that the first phase put into a regular bin.
pub fn is_old(item: usize) -> bool {
    item.is_multiple_of(2) && bin_of(item) != EMPTY_BIN
}

impl Block {
    pub const ROOMY: Self = Self { sizes: [45, 70, 43, 72, 46, 70, 72, 70] };

    pub fn size(&self, item: usize) -> Tenths {
        self.sizes[item]
    }

    /// Old items keep a bin regular, and new ones are large.
    pub fn range(&self, item: usize) -> RangeInclusive<Tenths> {
        if is_old(item) { 41..=60 } else { 61..=90 }
    }

    pub fn bin(&self, bin: usize) -> Stack {
        Stack(self.sizes[2 * bin..2 * bin + 2].to_vec())
    }

    pub fn total(&self) -> Tenths {
        self.sizes.iter().sum()
    }

    /// The block with one size changed, and the worst clash that other items had to grow for.
    pub fn resized(mut self, item: usize, size: Tenths) -> (Self, Option<Clash>) {
        let range = self.range(item);
        self.sizes[item] = size.clamp(*range.start(), *range.end());
        let worst = self.worst_clash();
        while let Some(clash) = self.worst_clash() {
            let growing = if clash.item == item { 2 * clash.bin + 1 } else { clash.item };
            self.sizes[growing] += PAST_18 - clash.load - clash.size;
        }
        (self, worst)
    }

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

    /// What a pile is over, whatever the sizes.
    pub fn bound(pile: &Pile) -> Tenths {
        if pile.put_back.is_some() { 180 } else { 110 }
    }
}
