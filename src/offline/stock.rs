//! Items as the searches see them: sorted, with equal sizes counted, on the coarsest grid.

use num_integer::Integer;

use super::reason::Reason;
use super::stint::Stint;
use crate::model::Ticks;

/// A *kind* is an index into `sizes`. A *rank* is an item's place when all are sorted, largest first.
pub struct Stock {
    pub bins: usize,
    /// The largest load that fits and is a whole number of units.
    pub capacity: Ticks,
    /// The sizes that occur, in units, largest first. None is zero.
    pub sizes: Vec<Ticks>,
    pub counts: Vec<usize>,
    /// The first rank of each kind.
    pub starts: Vec<usize>,
    /// The ticks to a unit: the greatest common divisor of the sizes.
    pub unit: Ticks,
}

/// A bin for each rank, or [`UNPLACED`]. The placed items of a kind come after its unplaced ones.
pub type Plan = Vec<usize>;

pub const UNPLACED: usize = usize::MAX;

/// A packing of all items, or why there is none.
pub type Solution = Result<Plan, Reason>;

impl Stock {
    /// Also returns the item of each rank. Items of size zero have no rank.
    pub fn new(
        bins: usize,
        capacity: Ticks,
        items: &[Ticks],
        stint: &mut Stint,
    ) -> Option<(Self, Vec<usize>)> {
        let mut order = descending(items, stint)?;
        order.truncate(order.partition_point(|&item| items[item] > 0));
        let (mut sizes, mut counts, mut starts, mut unit) = (Vec::new(), Vec::new(), Vec::new(), 0);
        for (rank, &item) in order.iter().enumerate() {
            stint.spend(2)?;
            if sizes.last() != Some(&items[item]) {
                stint.spend(10)?;
                unit = common_unit(unit, &[items[item]]);
                sizes.push(items[item]);
                counts.push(0);
                starts.push(rank);
            }
            counts[sizes.len() - 1] += 1;
        }
        let unit = unit.max(1);
        for size in &mut sizes {
            stint.spend(4)?;
            *size /= unit;
        }
        Some((Self { bins, capacity: capacity / unit, sizes, counts, starts, unit }, order))
    }

    pub fn kinds(&self) -> usize {
        self.sizes.len()
    }

    pub fn items(&self) -> usize {
        self.starts.last().map_or(0, |start| start + self.counts[self.kinds() - 1])
    }

    /// The size of `count` items of a kind.
    pub fn volume(&self, kind: usize, count: usize) -> Ticks {
        self.sizes[kind] * count as Ticks
    }

    /// The most items of a kind that one bin can have.
    pub fn per_bin(&self, kind: usize) -> usize {
        (self.capacity / self.sizes[kind]).min(self.counts[kind] as Ticks) as usize
    }

    /// The room that stays free when all items are packed.
    pub fn slack(&self) -> Ticks {
        let volume: Ticks = (0..self.kinds()).map(|kind| self.volume(kind, self.counts[kind])).sum();
        self.capacity * self.bins as Ticks - volume
    }

    /// The first kind that fits into `room`, or the number of kinds.
    pub fn first_within(&self, room: Ticks) -> usize {
        self.sizes.partition_point(|&size| size > room)
    }

    /// The kinds that decide the matter. First Fit adds the smaller ones to any packing of these: to shut out
    /// an item, every bin would have to be so full that the items before it had more volume than they do.
    pub fn core(&self, stint: &mut Stint) -> Option<Self> {
        let (mut kinds, mut slack) = (self.kinds(), self.slack());
        while kinds > 0 && (self.sizes[kinds - 1] - 1) * (self.bins as Ticks - 1) <= slack {
            stint.spend(4)?;
            kinds -= 1;
            slack += self.volume(kinds, self.counts[kinds]);
        }
        let (counts, starts) = (self.counts[..kinds].to_vec(), self.starts[..kinds].to_vec());
        Some(Self { sizes: self.sizes[..kinds].to_vec(), counts, starts, ..*self })
    }
}

/// The greatest common divisor of `unit` and all sizes. Most sizes take only one division.
pub fn common_unit(unit: Ticks, sizes: &[Ticks]) -> Ticks {
    sizes.iter().fold(unit, |unit, &size| match unit {
        0 => size,
        1 => 1,
        _ => unit.gcd(&(size % unit)),
    })
}

/// The indices of `keys`, largest key first. It is a radix sort, because the standard one cannot be stopped.
fn descending(keys: &[Ticks], stint: &mut Stint) -> Option<Vec<usize>> {
    let bits = (keys.len() | 16).ilog2().min(11);
    let mask = (1 << bits) - 1;
    let mut order: Vec<usize> = (0..keys.len()).collect();
    let mut sorted = order.clone();
    let mut differing = keys.iter().fold(0, |differing, key| differing | (key ^ keys[0]));
    while differing != 0 {
        let shift = differing.trailing_zeros();
        differing &= !((mask as Ticks) << shift);
        let digit = |key: Ticks| !(key >> shift) as usize & mask;
        let mut places = vec![0; mask + 2];
        keys.iter().for_each(|&key| places[digit(key) + 1] += 1);
        (0..mask).for_each(|digit| places[digit + 1] += places[digit]);
        for &index in &order {
            stint.spend(3)?;
            let place = &mut places[digit(keys[index])];
            sorted[*place] = index;
            *place += 1;
        }
        std::mem::swap(&mut order, &mut sorted);
    }
    Some(order)
}
