//! Small sets of items, which the tabu search moves as one.

use fastrand::Rng;

use super::stint::Stint;
use crate::model::Ticks;

#[derive(Clone, Copy)]
pub struct Item {
    pub size: Ticks,
    pub rank: usize,
    /// In a bin: the first move that may take it out. Outside: the move that did.
    pub date: u64,
}

/// Some of the first 32 items of a list.
#[derive(Clone, Copy, Default)]
pub struct Subset {
    pub size: Ticks,
    members: u32,
}

impl Subset {
    pub fn with(self, place: usize, item: &Item) -> Self {
        Self { size: self.size + item.size, members: self.members | 1 << place }
    }

    pub fn count(self) -> u32 {
        self.members.count_ones()
    }

    pub fn has(self, place: usize) -> bool {
        self.members >> place & 1 == 1
    }

    /// Its places in the list, the last one first.
    pub fn places(self) -> impl Iterator<Item = usize> {
        let mut members = self.members;
        std::iter::from_fn(move || {
            let place = members.checked_ilog2()?;
            members ^= 1 << place;
            Some(place as usize)
        })
    }

    /// Moves its items to the end of another list.
    pub fn transfer(self, from: &mut Vec<Item>, to: &mut Vec<Item>, date: u64) {
        to.extend(self.places().map(|place| Item { date, ..from.swap_remove(place) }));
    }
}

/// Brings up to `most` random items to the front of the list, and returns them.
pub fn draw<'a>(list: &'a mut [Item], most: usize, random: &mut Rng) -> &'a [Item] {
    if list.len() > most {
        (0..most).for_each(|place| list.swap(place, random.u32(place as u32..list.len() as u32) as usize));
    }
    &list[..list.len().min(most)]
}

/// A subset of `items` for each size up to `capacity` that they can make, smallest first.
pub fn by_size(items: &[Item], capacity: Ticks, stint: &mut Stint) -> Option<Vec<Subset>> {
    let mut subsets = vec![Subset::default()];
    for (place, item) in items.iter().enumerate() {
        stint.spend(20 + 5 * subsets.len())?;
        let mut merged = Vec::with_capacity(2 * subsets.len());
        let mut without = subsets.iter().copied().peekable();
        for with in subsets.iter().map(|subset| subset.with(place, item)) {
            while let Some(subset) = without.next_if(|subset| subset.size < with.size) {
                merged.push(subset);
            }
            if with.size > capacity {
                break;
            }
            // Of two with one size, that of fewer and so larger items is the better one to be rid of.
            let rival = without.next_if(|subset| subset.size == with.size);
            merged.push(rival.filter(|rival| rival.count() <= with.count()).unwrap_or(with));
        }
        subsets = merged;
    }
    Some(subsets)
}

/// Those of `subsets`, which are in order of size, that fit into `room`.
pub fn within(subsets: &[Subset], room: Ticks) -> &[Subset] {
    &subsets[..subsets.partition_point(|subset| subset.size <= room)]
}
