//! Small sets of items, which the tabu search moves into and out of a bin together.

use fastrand::Rng;

use crate::model::{Effort, Ticks};

/// An item as the tabu search keeps it, either in a bin's list or in the list of waiting items.
#[derive(Clone, Copy)]
pub struct TabuItem {
    pub size: Ticks,
    /// The item's place when all items are sorted, largest first.
    pub rank: usize,
    /// The number of the move from which the item is free to go elsewhere. For an item in a bin, that is the
    /// first move that may take it out. For a waiting item, it is the move that took it out.
    pub free_from_move: u64,
}

/// Some of the first 32 items of a list. The default is the empty set.
#[derive(Clone, Copy, Default)]
pub struct Subset {
    /// The total size of the members.
    pub size: Ticks,
    /// Bit `n` is set if the item at index `n` of the list is a member.
    members: u32,
}

impl Subset {
    /// This set with `item` added, which is at `index` in the list.
    pub fn with(self, index: usize, item: &TabuItem) -> Self {
        Self { size: self.size + item.size, members: self.members | (1 << index) }
    }

    /// The number of members.
    pub fn count(self) -> u32 {
        self.members.count_ones()
    }

    pub fn contains(self, index: usize) -> bool {
        (self.members >> index) & 1 == 1
    }

    /// The members' indices in the list, highest first.
    pub fn indices(self) -> impl Iterator<Item = usize> {
        let mut members = self.members;
        std::iter::from_fn(move || {
            let highest = members.checked_ilog2()?;
            members ^= 1 << highest;
            Some(highest as usize)
        })
    }

    /// Moves the members from their list to the end of another list, and sets their `free_from_move`.
    pub fn transfer(self, from: &mut Vec<TabuItem>, to: &mut Vec<TabuItem>, free_from_move: u64) {
        // The highest index goes first, so removing one member never moves another.
        to.extend(self.indices().map(|index| TabuItem { free_from_move, ..from.swap_remove(index) }));
    }
}

/// Moves up to `count` randomly chosen items to the front of `list`, and returns them.
pub fn sample_to_front<'a>(list: &'a mut [TabuItem], count: usize, random: &mut Rng) -> &'a [TabuItem] {
    if list.len() > count {
        for index in 0..count {
            let chosen = random.u32(index as u32..list.len() as u32);
            list.swap(index, chosen as usize);
        }
    }
    &list[..list.len().min(count)]
}

/// Lists one subset of `items` for each total size up to `capacity` that they can make, smallest first.
pub fn subsets_by_size(items: &[TabuItem], capacity: Ticks, effort: &mut Effort) -> Option<Vec<Subset>> {
    let mut subsets = vec![Subset::default()];
    for (index, item) in items.iter().enumerate() {
        effort.try_spend(20 + 5 * subsets.len())?;
        // Merge two sorted lists: the subsets so far, and the same subsets with this item added.
        let mut merged = Vec::with_capacity(2 * subsets.len());
        let mut without_item = subsets.iter().copied().peekable();
        for with_item in subsets.iter().map(|subset| subset.with(index, item)) {
            while let Some(smaller) = without_item.next_if(|subset| subset.size < with_item.size) {
                merged.push(smaller);
            }
            if with_item.size > capacity {
                break;
            }
            // Of two subsets with the same size, keep the one with fewer items. Its items are larger, and
            // large items are the hardest to place later.
            merged.push(match without_item.next_if(|subset| subset.size == with_item.size) {
                Some(same_size) if same_size.count() <= with_item.count() => same_size,
                _ => with_item,
            });
        }
        subsets = merged;
    }
    Some(subsets)
}

/// Those of `subsets` that fit into `room`. The subsets must be sorted by size, smallest first.
pub fn subsets_within(subsets: &[Subset], room: Ticks) -> &[Subset] {
    &subsets[..subsets.partition_point(|subset| subset.size <= room)]
}
