//! How little a low bin can be left with, when it is filled up to 6 with items of one size.

use std::ops::RangeInclusive;

use super::{Stack, Tenths};
use crate::model::Class;

pub const SIZES: RangeInclusive<Tenths> = 10..=60;

pub fn low_bin(size: Tenths) -> Stack {
    Stack(vec![size; (60 / size) as usize])
}

/// No other size leaves less in the bin.
pub fn is_worst(size: Tenths) -> bool {
    SIZES.into_iter().all(|other| low_bin(other).size() >= low_bin(size).size())
}

/// A bin such as the items of a class are meant for.
pub fn typical_bin(class: Class) -> Stack {
    Stack(match class {
        Class::Regular => vec![25, 20],
        Class::Medium => vec![35; 4],
        Class::Large => vec![70, 80],
        Class::Huge => vec![45, 100],
    })
}
