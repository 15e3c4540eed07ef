//! An algorithm's own units, in which its source calls the capacity 8, 14 or 16.

use crate::model::{Scale, Ticks};

/// It cuts each tick into as many parts as the capacity has units, so that a unit is a whole number of them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Units {
    capacity: Ticks,
    unit: Ticks,
}

impl Units {
    pub fn new(capacity: Ticks, scale: Scale) -> Self {
        Self { capacity, unit: scale.of(12) }
    }

    /// The source's number `n`.
    pub fn of(self, n: Ticks) -> Ticks {
        n * self.unit
    }

    /// An item's size, to be compared with such numbers.
    pub fn measure(self, size: Ticks) -> Ticks {
        size * self.capacity
    }
}
