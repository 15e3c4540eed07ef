//! A trap for First Fit: four small items, and then four of a size that the reader chooses.

use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::model::Instance;
use crate::ui::learn::figures::runs::instance;
use crate::ui::learn::figures::tenths::{CAPACITY, LIMIT, Tenths};

/// The sizes that the reader can choose.
pub const SIZES: RangeInclusive<Tenths> = 10..=120;
pub const SMALL: Tenths = 25;
/// First Fit puts all four small items into its first bin.
pub const PILE: Tenths = 4 * SMALL;
/// One small and one chosen item to a bin. If this packing passes 12, so does any other.
pub const OFFLINE: [usize; 8] = [0, 1, 2, 3, 0, 1, 2, 3];

/// What First Fit makes of the four chosen items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrapOutcome {
    /// A chosen item still fits on the small ones.
    FitsOnPile,
    /// Two chosen items share a bin.
    FitsInPairs,
    /// The last item fits nowhere, although the items keep the guarantee.
    Stuck,
    /// The last item fits nowhere, but the items do not fit offline either.
    BreaksGuarantee,
}

/// The four small items, and then four of this size.
pub fn items(size: Tenths) -> Rc<Instance> {
    instance(4, &format!("{SMALL}e-1x4,{size}e-1x4"))
}

/// What happens when the four chosen items have this size.
pub fn outcome(size: Tenths) -> TrapOutcome {
    match size {
        _ if PILE + size <= LIMIT => TrapOutcome::FitsOnPile,
        _ if 2 * size <= LIMIT => TrapOutcome::FitsInPairs,
        _ if SMALL + size <= CAPACITY => TrapOutcome::Stuck,
        _ => TrapOutcome::BreaksGuarantee,
    }
}
