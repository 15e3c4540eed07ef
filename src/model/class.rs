//! The paper's scale of 12, and the four classes of item (Definitions 2.2 and 2.3).

use super::Number;

/// A size or a weight as a whole number of steps of an instance's [`Grid`](super::Grid).
pub type Ticks = i128;

/// The paper's scale, on which an offline bin holds 12 and an online bin 18.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Scale {
    /// A twelfth of the capacity.
    pub one: Ticks,
}

impl Scale {
    /// The paper's number `n`, in ticks.
    pub fn of(self, n: i32) -> Ticks {
        self.one * Ticks::from(n)
    }

    /// `ticks` as the paper would write it.
    pub fn number(self, ticks: Ticks) -> Number {
        Number::ratio(ticks, self.one)
    }

    /// `size` is that of an item.
    pub fn class(self, size: Ticks) -> Class {
        let band = [3, 4, 6, 9].iter().filter(|&&top| size > self.of(top)).count();
        Class::BANDS[band].0
    }

    /// An item's weight: its size, and 1 more if it is large or huge.
    pub fn weight(self, size: Ticks) -> Ticks {
        if size > self.of(6) { size + self.one } else { size }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Regular,
    Medium,
    Large,
    Huge,
}

impl Class {
    pub const ALL: [Self; 4] = [Self::Regular, Self::Medium, Self::Large, Self::Huge];

    /// Each class with its sizes: above the first number, up to the second.
    pub const BANDS: [(Self, i32, i32); 5] = [
        (Self::Regular, 0, 3),
        (Self::Medium, 3, 4),
        (Self::Regular, 4, 6),
        (Self::Large, 6, 9),
        (Self::Huge, 9, 12),
    ];

    pub fn value(self) -> u8 {
        match self {
            Self::Regular => 0,
            Self::Medium => 1,
            Self::Large => 2,
            Self::Huge => 3,
        }
    }

    /// Larger than 6, so that no two share an offline bin.
    pub fn is_big(self) -> bool {
        matches!(self, Self::Large | Self::Huge)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Regular => "regular",
            Self::Medium => "medium",
            Self::Large => "large",
            Self::Huge => "huge",
        }
    }
}
