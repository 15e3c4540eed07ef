//! A trap for First Fit: four small items, and then four of a size that the reader chooses.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::Tenths;
use super::runs::instance;
use crate::model::Instance;

pub const SIZES: RangeInclusive<Tenths> = 10..=120;
pub const SMALL: Tenths = 25;
/// First Fit puts all four small items into its first bin.
pub const PILE: Tenths = 4 * SMALL;
/// One small and one chosen item to a bin. If this packing passes 12, so does any other.
pub const OFFLINE: [usize; 8] = [0, 1, 2, 3, 0, 1, 2, 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Catch {
    FitsOnPile,
    FitsInPairs,
    Stuck,
    BreaksGuarantee,
}

pub fn items(size: Tenths) -> Rc<Instance> {
    instance(4, &format!("{SMALL}e-1x4,{size}e-1x4"))
}

pub fn catch(size: Tenths) -> Catch {
    match size {
        _ if PILE + size <= 180 => Catch::FitsOnPile,
        _ if 2 * size <= 180 => Catch::FitsInPairs,
        _ if SMALL + size <= 120 => Catch::Stuck,
        _ => Catch::BreaksGuarantee,
    }
}
