//! The four classes into which the paper sorts items by their size (Definitions 2.2 and 2.3).

use strum::IntoStaticStr;

/// The class of an item. [`Scale::class`](super::Scale::class) finds it from the size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Class {
    Regular,
    Medium,
    Large,
    Huge,
}

impl Class {
    pub const ALL: [Self; 4] = [Self::Regular, Self::Medium, Self::Large, Self::Huge];

    /// The sizes of each class on the scale of 12: above the first number, and up to the second. Regular items have
    /// two such bands.
    pub const BANDS: [(Self, i32, i32); 5] = [
        (Self::Regular, 0, 3),
        (Self::Medium, 3, 4),
        (Self::Regular, 4, 6),
        (Self::Large, 6, 9),
        (Self::Huge, 9, 12),
    ];

    /// The value that the proof gives to an item of this class. The values in an offline bin add up to at most 3.
    pub fn value(self) -> u8 {
        match self {
            Self::Regular => 0,
            Self::Medium => 1,
            Self::Large => 2,
            Self::Huge => 3,
        }
    }

    /// Whether items of this class are larger than 6, so that no two of them fit into one offline bin.
    pub fn is_big(self) -> bool {
        matches!(self, Self::Large | Self::Huge)
    }

    /// The paper's name for the class, such as `medium`.
    pub fn name(self) -> &'static str {
        self.into()
    }
}
