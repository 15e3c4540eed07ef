//! A bin packing problem in the form that all methods of this folder work on.
//!
//! The items are sorted, largest first, and an item's place in that order is its *rank*. Items of equal size
//! form one *kind*, and kinds too are numbered largest first. Sizes are measured in *units*, where a unit is
//! the greatest common divisor of all sizes.
//!
//! For example, the items 4, 10, 4, 6 have a unit of 2. There are three kinds, with the sizes 5, 3 and 2. The
//! two items of the last kind have the ranks 2 and 3.

use num_integer::Integer;

use super::radix_sort::indices_by_descending_size;
use super::refutation::Refutation;
use crate::model::{Effort, Ticks};

/// Some equal bins, and the items that are to be packed into them.
pub struct PackingProblem {
    pub bins: usize,
    /// The capacity of a bin, rounded down to whole units.
    pub capacity: Ticks,
    /// The size of each kind, in units. No size is zero.
    pub sizes: Vec<Ticks>,
    /// The number of items of each kind.
    pub counts: Vec<usize>,
    /// The rank of the first item of each kind, which is also the number of larger items.
    pub first_ranks: Vec<usize>,
    /// The number of ticks in one unit.
    pub unit: Ticks,
}

/// The bin of each item, by rank, or [`UNPLACED`]. Within a kind, the unplaced items have the first ranks.
pub type Assignment = Vec<usize>;

/// Stands in an [`Assignment`] for an item that has no bin.
pub const UNPLACED: usize = usize::MAX;

/// An assignment that places all items, or the reason why there is none.
pub type Solution = Result<Assignment, Refutation>;

impl PackingProblem {
    /// Sorts and counts `items`. Also returns, for each rank, the index of that item in `items`.
    ///
    /// Items of size zero fit anywhere, so they are left out and have no rank.
    pub fn new(
        bins: usize,
        capacity: Ticks,
        items: &[Ticks],
        effort: &mut Effort,
    ) -> Option<(Self, Vec<usize>)> {
        let mut item_of_rank = indices_by_descending_size(items, effort)?;
        item_of_rank.truncate(item_of_rank.partition_point(|&item| items[item] > 0));

        let mut sizes = Vec::new();
        let mut counts = Vec::new();
        let mut first_ranks = Vec::new();
        let mut unit = 0;
        for (rank, &item) in item_of_rank.iter().enumerate() {
            effort.try_spend(2)?;
            let size = items[item];
            let is_new_kind = sizes.last() != Some(&size);
            if is_new_kind {
                effort.try_spend(10)?;
                unit = common_divisor(unit, &[size]);
                sizes.push(size);
                counts.push(0);
                first_ranks.push(rank);
            }
            counts[sizes.len() - 1] += 1;
        }

        let unit = unit.max(1);
        for size in &mut sizes {
            effort.try_spend(4)?;
            *size /= unit;
        }
        Some((Self { bins, capacity: capacity / unit, sizes, counts, first_ranks, unit }, item_of_rank))
    }

    /// The number of kinds.
    pub fn kinds(&self) -> usize {
        self.sizes.len()
    }

    /// The number of items.
    pub fn items(&self) -> usize {
        self.first_ranks.last().map_or(0, |first_rank| first_rank + self.counts[self.kinds() - 1])
    }

    /// The total size of `count` items of a kind.
    pub fn volume(&self, kind: usize, count: usize) -> Ticks {
        self.sizes[kind] * count as Ticks
    }

    /// The most items of a kind that can share one bin.
    pub fn most_per_bin(&self, kind: usize) -> usize {
        (self.capacity / self.sizes[kind]).min(self.counts[kind] as Ticks) as usize
    }

    /// The total room that stays free when all items are packed. It is negative if the total size is too
    /// large.
    pub fn slack(&self) -> Ticks {
        let volume: Ticks = (0..self.kinds()).map(|kind| self.volume(kind, self.counts[kind])).sum();
        self.capacity * self.bins as Ticks - volume
    }

    /// The largest kind that fits into `room`. All later kinds fit too. If none fits, this is the number of
    /// kinds.
    pub fn first_kind_within(&self, room: Ticks) -> usize {
        self.sizes.partition_point(|&size| size > room)
    }

    /// The same problem without the items that are so small that First Fit can add them to any packing of the
    /// larger ones.
    ///
    /// An item of size `s` fits nowhere only if every bin has a room of at most `s - 1`. But the bins
    /// together still have a room of at least `slack + s`. Both cannot hold if
    /// `(s - 1) * (bins - 1) <= slack`. For example, items of size 1 are always left out, because any free
    /// room will take them.
    pub fn without_small_items(&self, effort: &mut Effort) -> Option<Self> {
        let mut kinds = self.kinds();
        let mut slack = self.slack();
        while kinds > 0 && (self.sizes[kinds - 1] - 1) * (self.bins as Ticks - 1) <= slack {
            effort.try_spend(4)?;
            kinds -= 1;
            slack += self.volume(kinds, self.counts[kinds]);
        }
        Some(Self {
            sizes: self.sizes[..kinds].to_vec(),
            counts: self.counts[..kinds].to_vec(),
            first_ranks: self.first_ranks[..kinds].to_vec(),
            ..*self
        })
    }
}

/// The greatest common divisor of `start` and all `sizes`. A `start` of 0 gives that of the sizes alone.
pub fn common_divisor(start: Ticks, sizes: &[Ticks]) -> Ticks {
    sizes.iter().fold(start, |divisor, &size| match divisor {
        0 => size,
        1 => 1,
        // Most sizes are multiples of the divisor so far, and then this one division is all the work.
        _ => divisor.gcd(&(size % divisor)),
    })
}
