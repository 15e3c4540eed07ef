//! Lets an algorithm use the numbers of the text that it comes from, which may call the capacity 8, 14 or 16.

use crate::model::{Scale, Ticks};

/// Brings the numbers of a source and the sizes of items to one scale, on which both are whole numbers.
///
/// If the source calls the capacity 8, then `units.item(size) <= units.of(5)` asks whether an item is at most 5/8
/// of the capacity. Both sides are multiplied, so nothing is divided or rounded. The results can be compared only
/// with each other, and not with plain ticks.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SourceUnits {
    capacity_in_source: Ticks,
    capacity_in_ticks: Ticks,
}

impl SourceUnits {
    pub fn new(capacity_in_source: Ticks, scale: Scale) -> Self {
        Self { capacity_in_source, capacity_in_ticks: scale.of(12) }
    }

    /// Converts a number that the source uses.
    pub fn of(self, number: Ticks) -> Ticks {
        number * self.capacity_in_ticks
    }

    /// Converts the size of an item.
    pub fn item(self, size: Ticks) -> Ticks {
        size * self.capacity_in_source
    }
}
