//! The offline packings of a position of the rounded game. They hold the floors of the items, and the units.

use std::cell::OnceCell;

use super::volume::Rise;
use crate::game::bit_set::BitSet;
use crate::game::packings::PackingTables;
use crate::game::shapes::Room;

/// The offline packings that are possible in a position.
pub struct Packings {
    pub set: BitSet,
    pub total_room: usize,
    /// What a unit makes of these packings. It is computed when it is first needed.
    with_unit: OnceCell<Box<Packings>>,
}

impl Packings {
    /// The packings with this total room that have one of these partial shapes.
    pub fn sharing(tables: &PackingTables, total_room: usize, partials: &BitSet) -> Self {
        Self { set: tables.packings_sharing(total_room, partials), total_room, with_unit: OnceCell::new() }
    }

    pub fn with_item(&self, tables: &PackingTables, size: Room) -> Self {
        Self::sharing(tables, self.total_room - usize::from(size), &self.set)
    }

    /// The largest class that can come.
    pub fn largest_class(&self, tables: &PackingTables) -> Room {
        tables.largest_item(self.total_room, &self.set) + 1
    }

    /// These packings with the unit that `rise` adds, if it adds one. The order of the items does not matter
    /// to the packings, so the unit can be added before the item or after it.
    pub fn for_rise(&self, tables: &PackingTables, rise: Rise) -> &Self {
        if rise.adds_unit { self.with_unit.get_or_init(|| Box::new(self.with_item(tables, 1))) } else { self }
    }
}
