//! The guarantee, exactly: the set of all shapes that an offline packing of the items so far can have.
//!
//! A *rest* is a shape without one of its bins. All packings of the same items have the same total room, `free`,
//! so a rest tells which packing it is from. A set of packings is stored as the set of all their rests.
//!
//! An item changes one bin and leaves the rest. So one packing can become another exactly if they share a rest,
//! and a set says what every item can make of it, with no work for each item.

use std::ops::Range;

use super::meter::Meter;
use super::set::Set;
use super::shapes::{Room, Shapes, choices, for_each_shape};

/// The number of a rest. Those with less total room come first.
pub type Rest = u32;

pub struct Packings {
    /// By total room: the first rest that has at least as much.
    starts: Vec<usize>,
    /// By total room.
    layers: Vec<Layer>,
    /// Scratch space: a flag for each packing of one layer.
    marks: Box<[bool; 1 << 16]>,
}

/// The packings with one total room, numbered from 1.
struct Layer {
    count: u16,
    /// The words of a set that their rests lie in.
    span: Range<usize>,
    /// For each rest in those words: its packing, or 0 if the missing bin would need an impossible room.
    owners: Vec<u16>,
}

impl Layer {
    fn owner(&self, rest: usize) -> usize {
        self.owners[rest - 64 * self.span.start].into()
    }
}

impl Packings {
    /// What the tables take, or `None` if the rests cannot be numbered.
    pub fn bytes(bins: usize, capacity: Room) -> Option<u64> {
        let owners = (u64::from(capacity) + 1) * size_of::<u16>() as u64;
        Some(Shapes::new(bins - 1, capacity)?.count() as u64 * (owners + size_of::<Rest>() as u64))
    }

    /// `None` if a layer has too many packings, or the allowance ends.
    pub fn new(bins: usize, capacity: Room, meter: &mut Meter) -> Option<Self> {
        let (rests, total) = (Shapes::new(bins - 1, capacity)?, bins * usize::from(capacity));
        let mut starts = vec![0; total + 2];
        let mut places_in_total = vec![0; rests.count()];
        for_each_shape(bins - 1, capacity, |rest, room| {
            places_in_total[rests.rank(rest)] = starts[room + 1] as Rest;
            starts[room + 1] += 1;
            meter.spend(bins)
        })?;
        (1..starts.len()).for_each(|room| starts[room] += starts[room - 1]);

        let blank_layer = |free: usize| {
            let span =
                starts[free.saturating_sub(capacity.into())] / 64..usize::div_ceil(starts[free + 1], 64);
            Layer { count: 0, owners: vec![0; 64 * span.len()], span }
        };
        let mut layers: Vec<_> = (0..=total).map(blank_layer).collect();
        for_each_shape(bins, capacity, |shape, free| {
            let layer = &mut layers[free];
            layer.count = layer.count.checked_add(1)?;
            for bin in choices(shape, 0) {
                let rank = rests.rank(shape[..bin].iter().chain(&shape[bin + 1..]));
                let rest = starts[free - usize::from(shape[bin])] + places_in_total[rank] as usize;
                layer.owners[rest - 64 * layer.span.start] = layer.count;
                meter.spend(bins)?;
            }
            Some(())
        })?;
        Some(Self { starts, layers, marks: vec![false; 1 << 16].try_into().ok()? })
    }

    /// The one packing of no items.
    pub fn at_start(&mut self) -> Set {
        let free = self.layers.len() - 1;
        self.complete(free, &self.with_room(free, 0))
    }

    /// Roughly the work of [`Packings::complete`] or [`Packings::cover`].
    pub fn work(&self, free: usize) -> usize {
        self.layers[free].owners.len() / 4
    }

    /// The largest item that keeps the guarantee, or 0.
    pub fn largest_item(&self, free: usize, packings: &Set) -> Room {
        let total_room = |rest| self.starts.partition_point(|&start| start <= rest) - 1;
        packings.first().map_or(0, |fullest| (free - total_room(fullest)) as Room)
    }

    /// The rests of all bins that have room for `item`, in a set that can take any other rest of the layer.
    pub fn with_room(&self, free: usize, item: Room) -> Set {
        Set::below(self.starts[(free + 1).saturating_sub(item.into())], self.layers[free].span.clone())
    }

    /// The packings with a total room of `free` that have one of these `rests`.
    ///
    /// From the packings before an item, this gives all that they can become. From packings after an item, it
    /// gives all that can become one of them.
    pub fn complete(&mut self, free: usize, rests: &Set) -> Set {
        let (layer, marks) = (&self.layers[free], &mut *self.marks);
        marks[..=layer.count.into()].fill(false);
        rests.for_each(layer.span.clone(), |rest| marks[layer.owner(rest)] = true);
        marks[0] = false;
        let word = |owners: &[u16; 64]| {
            (0..64).fold(0, |word, bit| word | u64::from(marks[usize::from(owners[bit])]) << bit)
        };
        Set::from_words(layer.span.start, &layer.owners.as_chunks().0.iter().map(word).collect::<Vec<_>>())
    }

    /// A few of `packings` that `item` can turn into all of `wanted`. Both lists name a packing by any one rest.
    pub fn cover(&mut self, free: usize, packings: &Set, item: Room, wanted: &[Rest]) -> Vec<Rest> {
        let (before, after) = (&self.layers[free], &self.layers[free - usize::from(item)]);
        let is_wanted = &mut *self.marks;
        is_wanted[..=after.count.into()].fill(false);
        wanted.iter().for_each(|&rest| is_wanted[after.owner(rest as usize)] = true);
        let mut useful = Vec::new();
        packings.for_each(after.span.clone(), |rest| {
            if is_wanted[after.owner(rest)] {
                useful.push(rest);
            }
        });
        let mut chosen = Vec::new();
        for &rest in &useful {
            if is_wanted[after.owner(rest)] {
                chosen.push(rest as Rest);
                let of_same_packing =
                    useful.iter().filter(|&&other| before.owner(other) == before.owner(rest));
                of_same_packing.for_each(|&other| is_wanted[after.owner(other)] = false);
            }
        }
        chosen
    }
}
