//! A bin with its size `s`, weight `w` and value `v`, and its type (Definition 2.4).

use crate::model::{Class, Scale, Ticks};

/// A bin's type in the first phase. It is frozen when that phase ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinType {
    /// No item.
    Empty,
    /// `s ≥ 12` and `w ≥ 0`. It is never used again.
    Complete,
    /// Holds a huge item, and is not complete.
    HugeItem,
    /// Exactly one item, a large one.
    LargeItem,
    /// Only medium items, and is not complete.
    MediumItem,
    /// `s ≤ 3`.
    Tiny,
    /// `3 < s ≤ 6`.
    Regular,
}

impl BinType {
    /// In the order of their declaration.
    pub(crate) const ALL: [Self; 7] = [
        Self::Empty,
        Self::Complete,
        Self::HugeItem,
        Self::LargeItem,
        Self::MediumItem,
        Self::Tiny,
        Self::Regular,
    ];

    /// The paper's name, such as `huge-item`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Complete => "complete",
            Self::HugeItem => "huge-item",
            Self::LargeItem => "large-item",
            Self::MediumItem => "medium-item",
            Self::Tiny => "tiny",
            Self::Regular => "regular",
        }
    }
}

/// What the algorithm and the proof need to know of a bin's items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bin {
    size: Ticks,
    /// How many items of each class it holds. Only the regular ones can be many; their count stops at 255.
    counts: [u8; 4],
}

impl Bin {
    pub fn add(&mut self, size: Ticks, class: Class) {
        self.size += size;
        self.counts[class as usize] = self.count(class).saturating_add(1);
    }

    /// This bin with one more item.
    pub fn with(mut self, size: Ticks, scale: Scale) -> Self {
        self.add(size, scale.class(size));
        self
    }

    /// This bin without one of its items.
    pub fn without(mut self, size: Ticks, scale: Scale) -> Self {
        let class = scale.class(size);
        self.size -= size;
        self.counts[class as usize] = self.count(class).saturating_sub(1);
        self
    }

    pub fn refine(&mut self, factor: Ticks) {
        self.size *= factor;
    }

    pub fn count(&self, class: Class) -> u8 {
        self.counts[class as usize]
    }

    /// The paper's `k`: the number of large and huge items.
    pub fn k(&self) -> i32 {
        i32::from(self.count(Class::Large)) + i32::from(self.count(Class::Huge))
    }

    pub fn s(&self) -> Ticks {
        self.size
    }

    pub fn w(&self, scale: Scale) -> Ticks {
        self.size + scale.of(self.k() - 13)
    }

    pub fn v(&self) -> i32 {
        Class::ALL.iter().map(|&class| i32::from(self.count(class)) * i32::from(class.value())).sum::<i32>()
            - 3
    }

    /// The first type whose condition holds. In the first phase there always is one (Lemma 2.5(i)).
    pub fn classify(&self, scale: Scale) -> Option<BinType> {
        let s = self.size;
        Some(match self.counts {
            [0, 0, 0, 0] => BinType::Empty,
            _ if s >= scale.of(12) && self.w(scale) >= 0 => BinType::Complete,
            _ if self.count(Class::Huge) > 0 => BinType::HugeItem,
            [0, 0, 1, 0] => BinType::LargeItem,
            [0, _, 0, 0] => BinType::MediumItem,
            _ if s <= scale.of(3) => BinType::Tiny,
            _ if s <= scale.of(6) => BinType::Regular,
            _ => return None,
        })
    }
}
