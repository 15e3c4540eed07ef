//! Keeps track of the guarantee, as the set of all offline packings that the items so far can have.
//!
//! A packing is described by its *shape*: the room left in each offline bin, largest first. An item keeps the
//! guarantee exactly if some packing in the set has room for it.
//!
//! A *partial shape* is a shape with one bin left out. The shape (9, 5, 2) has the partial shapes (5, 2),
//! (9, 2) and (9, 5). All packings of the same items have the same total room, here 16. Given that total, a
//! partial shape identifies its packing, because the missing bin has whatever room remains. So a set of
//! packings is stored as a [`BitSet`] of all their partial shapes.
//!
//! This pays off because an item changes one bin and leaves the others alone. An item of 3 can turn (9, 5, 2)
//! into (6, 5, 2) or (9, 2, 2), and those are exactly the shapes with a total room of 13 that share a partial
//! shape with (9, 5, 2). So one set says what every item can make of the packings, with no extra work for
//! each item.

use std::cell::RefCell;
use std::ops::Range;

use super::bit_set::{BitSet, WORD_BITS};
use super::shapes::{Room, ShapeNumbering, distinct_bins_for, for_each_shape};
use crate::model::Effort;

/// The number of a partial shape. Partial shapes with less total room have smaller numbers.
pub type PartialShape = u32;

/// The packings of one total room are numbered from 1, so this number is free to mean "no packing".
const NO_PACKING: u16 = 0;
/// A packing's number has 16 bits, so an array of this length has an entry for each, and needs no bounds
/// check.
const PACKING_NUMBERS: usize = 1 << 16;

thread_local! {
    /// Scratch space, with a flag for each packing of one layer.
    static FLAGS: RefCell<[bool; PACKING_NUMBERS]> = const { RefCell::new([false; PACKING_NUMBERS]) };
}

/// The tables that link partial shapes to packings, for one game.
pub struct PackingTables {
    /// For each total room, the number of the first partial shape that has at least that much.
    first_partial_with: Vec<usize>,
    /// The packings, grouped by their total room.
    layers: Vec<PackingLayer>,
}

/// All packings that have the same total room.
struct PackingLayer {
    /// The packings are numbered from 1 to this.
    count: u16,
    /// The words of a [`BitSet`] in which the partial shapes of these packings lie.
    span: Range<usize>,
    /// The packing that each partial shape in those words belongs to. It is [`NO_PACKING`] if the missing bin
    /// would need a room below zero or above the capacity.
    packing_numbers: Vec<u16>,
}

impl PackingLayer {
    /// A layer for this total room, with no packings in it yet.
    fn empty(total_room: usize, capacity: Room, first_partial_with: &[usize]) -> Self {
        // The missing bin has a room between zero and the capacity, and a partial shape has the remainder.
        let first = first_partial_with[total_room.saturating_sub(capacity.into())];
        let end = first_partial_with[total_room + 1];
        let span = first / WORD_BITS..end.div_ceil(WORD_BITS);
        Self { count: 0, packing_numbers: vec![NO_PACKING; WORD_BITS * span.len()], span }
    }

    /// The number of the packing in this layer that has this partial shape.
    fn packing_of(&self, partial: usize) -> usize {
        self.packing_numbers[partial - WORD_BITS * self.span.start].into()
    }
}

impl PackingTables {
    /// The bytes that the tables take, or `None` if there are too many partial shapes to number.
    pub fn bytes(bins: usize, capacity: Room) -> Option<u64> {
        let partial_shapes = ShapeNumbering::new(bins - 1, capacity)?.count() as u64;
        // A partial shape is in one layer for each room that its missing bin can have.
        let bytes_in_layers = (u64::from(capacity) + 1) * size_of::<u16>() as u64;
        Some(partial_shapes * (bytes_in_layers + size_of::<PartialShape>() as u64))
    }

    /// Builds the tables. Returns `None` if a layer has too many packings to number, or the effort runs out.
    pub fn new(bins: usize, capacity: Room, effort: &mut Effort) -> Option<Self> {
        let max_total_room = bins * usize::from(capacity);

        // Number the partial shapes by their total room. First count how many have each total, and note each
        // one's index among those. Adding up the counts then gives the first number for each total.
        let dictionary_order = ShapeNumbering::new(bins - 1, capacity)?;
        let mut first_partial_with = vec![0; max_total_room + 2];
        let mut index_in_total = vec![0; dictionary_order.count()];
        for_each_shape(bins - 1, capacity, |partial, total_room| {
            let count = &mut first_partial_with[total_room + 1];
            index_in_total[dictionary_order.number_of(partial)] = *count as PartialShape;
            *count += 1;
            effort.try_spend(bins)
        })?;
        for total_room in 1..first_partial_with.len() {
            first_partial_with[total_room] += first_partial_with[total_room - 1];
        }

        // Number each packing within its layer, and enter that number for each of its partial shapes.
        let empty_layer = |total_room| PackingLayer::empty(total_room, capacity, &first_partial_with);
        let mut layers: Vec<_> = (0..=max_total_room).map(empty_layer).collect();
        for_each_shape(bins, capacity, |shape, total_room| {
            let layer = &mut layers[total_room];
            layer.count = layer.count.checked_add(1)?;
            for missing_bin in distinct_bins_for(shape, 0) {
                let other_bins = shape[..missing_bin].iter().chain(&shape[missing_bin + 1..]);
                let index = index_in_total[dictionary_order.number_of(other_bins)] as usize;
                let partial = first_partial_with[total_room - usize::from(shape[missing_bin])] + index;
                layer.packing_numbers[partial - WORD_BITS * layer.span.start] = layer.count;
                effort.try_spend(bins)?;
            }
            Some(())
        })?;

        Some(Self { first_partial_with, layers })
    }

    /// The set of packings before the first item. Its one member has every bin empty.
    pub fn packings_at_start(&self) -> BitSet {
        let total_room = self.layers.len() - 1;
        self.packings_sharing(total_room, &self.partials_with_room_for(total_room, 0))
    }

    /// Roughly the work of [`PackingTables::packings_sharing`] or [`PackingTables::sources_of`].
    pub fn work(&self, total_room: usize) -> usize {
        self.layers[total_room].packing_numbers.len() / 4
    }

    /// The largest item that fits into one of `packings`, which have this total room. It is 0 if no item
    /// does.
    pub fn largest_item(&self, total_room: usize, packings: &BitSet) -> Room {
        // The partial shape with the least room is the one whose missing bin has the most.
        let Some(partial) = packings.smallest() else { return 0 };
        let room_of_partial = self.first_partial_with.partition_point(|&first| first <= partial) - 1;
        (total_room - room_of_partial) as Room
    }

    /// The partial shapes whose missing bin has room for `item`, in a packing with this total room.
    ///
    /// The set spans the whole layer, so any other partial shape of the layer can be added to it.
    pub fn partials_with_room_for(&self, total_room: usize, item: Room) -> BitSet {
        let too_much_room = (total_room + 1).saturating_sub(item.into());
        BitSet::numbers_below(self.first_partial_with[too_much_room], self.layers[total_room].span.clone())
    }

    /// An empty set that spans the whole layer, so any partial shape of the layer can be added to it.
    pub fn no_partials(&self, total_room: usize) -> BitSet {
        BitSet::numbers_below(0, self.layers[total_room].span.clone())
    }

    /// The set of all packings with this total room that have at least one of these partial shapes.
    ///
    /// This works in both directions. Given the packings before an item and the total room after it, it
    /// returns all that those packings can become. Given some packings after an item and the total room
    /// before it, it returns all that can become one of them.
    pub fn packings_sharing(&self, total_room: usize, partials: &BitSet) -> BitSet {
        let layer = &self.layers[total_room];
        FLAGS.with_borrow_mut(|is_member| {
            is_member[..=layer.count.into()].fill(false);
            partials.for_each_in(layer.span.clone(), |partial| is_member[layer.packing_of(partial)] = true);
            is_member[usize::from(NO_PACKING)] = false;

            // The result has a bit for every partial shape of each packing that was found.
            let word_for = |packings: &[u16; WORD_BITS]| {
                (0..WORD_BITS)
                    .fold(0, |word, bit| word | (u64::from(is_member[usize::from(packings[bit])]) << bit))
            };
            let (chunks, _) = layer.packing_numbers.as_chunks();
            let words: Vec<u64> = chunks.iter().map(word_for).collect();
            BitSet::from_words(layer.span.start, &words)
        })
    }

    /// Chooses a few of `packings` so that `item` can turn one of the chosen into each of the `wanted`
    /// packings.
    ///
    /// `total_room` is that before the item. Both `wanted` and the result name a packing by any one of its
    /// partial shapes.
    pub fn sources_of(
        &self,
        wanted: &[PartialShape],
        total_room: usize,
        packings: &BitSet,
        item: Room,
    ) -> Vec<PartialShape> {
        let before = &self.layers[total_room];
        let after = &self.layers[total_room - usize::from(item)];
        let mut needs_source = vec![false; usize::from(after.count) + 1];
        for &partial in wanted {
            needs_source[after.packing_of(partial as usize)] = true;
        }

        // Each of these partial shapes is shared by one of `packings` and a wanted packing.
        let mut shared = Vec::new();
        packings.for_each_in(after.span.clone(), |partial| {
            if needs_source[after.packing_of(partial)] {
                shared.push(partial);
            }
        });

        let mut chosen = Vec::new();
        for &partial in &shared {
            if !needs_source[after.packing_of(partial)] {
                continue;
            }
            chosen.push(partial as PartialShape);
            // The chosen packing may lead to other wanted packings too, if the item goes into another bin.
            let source = before.packing_of(partial);
            for &other in &shared {
                if before.packing_of(other) == source {
                    needs_source[after.packing_of(other)] = false;
                }
            }
        }
        chosen
    }
}
