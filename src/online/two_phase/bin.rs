//! One bin, with the paper's three measures `s`, `w` and `v`, and with its type (Definition 2.4).

use strum::{IntoStaticStr, VariantArray};

use crate::model::{Class, Scale, Ticks};

/// The most weight that fits into an offline bin of 12.
pub const WEIGHT_PER_BIN: i32 = 13;
/// The most value that fits into an offline bin of 12.
pub const VALUE_PER_BIN: i32 = 3;

/// The type of a bin in the first phase. A bin keeps the type with which it ends that phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum BinType {
    /// The bin holds no item.
    Empty,
    /// The bin has `s ≥ 12` and `w ≥ 0`. It gets no further item.
    Complete,
    /// The bin holds a huge item, and is not complete.
    HugeItem,
    /// The bin holds one large item and nothing else.
    LargeItem,
    /// The bin holds only medium items, and is not complete.
    MediumItem,
    /// The bin is in use, and has `s ≤ 3`.
    Tiny,
    /// The bin holds only regular items, and has `3 < s ≤ 6`.
    Regular,
}

impl BinType {
    /// All types, in the order of their declaration.
    pub(crate) const ALL: &[Self] = Self::VARIANTS;

    /// The paper's name for the type, such as `huge-item`.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// The total size of the items in a bin, and how many of them are of each class. The algorithm and the proof need
/// to know no more than that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bin {
    size: Ticks,
    /// The numbers of regular, medium, large and huge items. Only the regular items can be many, and their count
    /// stops at 255.
    counts: [u8; 4],
}

impl Bin {
    /// Adds an item.
    pub fn add(&mut self, size: Ticks, class: Class) {
        self.size += size;
        self.counts[class as usize] = self.count(class).saturating_add(1);
    }

    /// A copy of this bin with one more item.
    pub fn with(mut self, size: Ticks, scale: Scale) -> Self {
        self.add(size, scale.class(size));
        self
    }

    /// A copy of this bin without one of its items.
    pub fn without(mut self, size: Ticks, scale: Scale) -> Self {
        let class = scale.class(size);
        self.size -= size;
        self.counts[class as usize] = self.count(class).saturating_sub(1);
        self
    }

    /// Multiplies the size by `factor`, because each tick has been cut into that many.
    pub fn refine(&mut self, factor: Ticks) {
        self.size *= factor;
    }

    /// How many items of this class the bin holds.
    pub fn count(&self, class: Class) -> u8 {
        self.counts[class as usize]
    }

    /// The paper's `k`: the number of large and huge items.
    pub fn k(&self) -> i32 {
        i32::from(self.count(Class::Large)) + i32::from(self.count(Class::Huge))
    }

    /// The paper's `s`: the total size of the items.
    pub fn s(&self) -> Ticks {
        self.size
    }

    /// The paper's `w`: the total weight of the items, minus 13. An item weighs its size, and 1 more if the item is
    /// large or huge.
    pub fn w(&self, scale: Scale) -> Ticks {
        self.size + scale.of(self.k() - WEIGHT_PER_BIN)
    }

    /// The paper's `v`: the total value of the items, minus 3.
    pub fn v(&self) -> i32 {
        let value_of = |&class: &Class| i32::from(self.count(class)) * i32::from(class.value());
        Class::ALL.iter().map(value_of).sum::<i32>() - VALUE_PER_BIN
    }

    /// The first type whose condition holds. In the first phase there always is one, by Lemma 2.5(i).
    pub fn classify(&self, scale: Scale) -> Option<BinType> {
        let [regular, medium, large, huge] = self.counts;
        if self.counts == [0; 4] {
            Some(BinType::Empty)
        } else if self.s() >= scale.of(12) && self.w(scale) >= 0 {
            Some(BinType::Complete)
        } else if huge > 0 {
            Some(BinType::HugeItem)
        } else if large == 1 && regular == 0 && medium == 0 {
            Some(BinType::LargeItem)
        } else if regular == 0 && large == 0 {
            Some(BinType::MediumItem)
        } else if self.s() <= scale.of(3) {
            Some(BinType::Tiny)
        } else if self.s() <= scale.of(6) {
            Some(BinType::Regular)
        } else {
            None
        }
    }
}
