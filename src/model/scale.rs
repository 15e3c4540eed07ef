//! Sizes as whole numbers of ticks, and the paper's scale, on which the capacity is 12.

use super::{Class, Number};

/// A size, a load or a weight, as a whole number of small steps. Each instance has its own length of step.
///
/// With a capacity of 12 and the sizes 1/2 and 1/3, a tick is 1/6, so those sizes are 3 and 2 ticks. See
/// [`Grid`](super::Grid).
pub type Ticks = i128;

/// Converts the paper's numbers to ticks. In the paper an offline bin holds 12 and an online bin 18, whatever
/// capacity the user has chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Scale {
    /// The paper's number 1 in ticks, which is a twelfth of the capacity.
    pub one: Ticks,
}

impl Scale {
    /// The paper's number `n` in ticks. For example, `scale.of(6)` is half of the capacity.
    pub fn of(self, n: i32) -> Ticks {
        self.one * Ticks::from(n)
    }

    /// Converts ticks back to the number that the paper would write.
    pub fn number(self, ticks: Ticks) -> Number {
        Number::ratio(ticks, self.one)
    }

    /// The class of an item of this size.
    pub fn class(self, size: Ticks) -> Class {
        // Counting the boundaries below the size needs no branch, so it is fast on sizes in random order.
        let band = [3, 4, 6, 9].iter().filter(|&&boundary| size > self.of(boundary)).count();
        let (class, _, _) = Class::BANDS[band];
        class
    }

    /// The weight of an item: its size, and 1 more if the item is large or huge.
    pub fn weight(self, size: Ticks) -> Ticks {
        if size > self.of(6) { size + self.one } else { size }
    }
}
