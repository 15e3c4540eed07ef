//! The volume game, a simpler game that settles many positions of the real one.
//!
//! In the volume game, the items need not fit into the offline bins. Only their total size is limited to what
//! those bins hold. A position is then just the shape of the algorithm's bins (the room in each, largest
//! first), so there are few positions.
//!
//! This adversary may send every item that the real one may, and more. So if the algorithm wins the volume
//! game from some shape, it also wins the real game from there, whatever the items so far were. Such a shape
//! is called *safe*.

use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;

use super::shapes::{Room, ShapeNumbering, distinct_bins_for, shape_after};
use crate::model::Effort;

/// The algorithm's bins. The room in such a bin is the most that it can still take and stay below the target.
pub struct OnlineBins {
    /// The room in each bin, largest first.
    pub shape: Vec<Room>,
    /// The number that [`ShapeNumbering`] gives to `shape`.
    pub shape_number: usize,
    /// The total room in the offline bins, which is the total size that the adversary may still send.
    pub offline_room: usize,
}

impl OnlineBins {
    /// The room in the emptiest bin. A larger item fits nowhere.
    pub fn largest_room(&self) -> Room {
        self.shape[0]
    }
}

/// The volume game, which is solved one shape at a time as questions come up.
pub struct VolumeGame {
    pub numbering: ShapeNumbering,
    capacity: Room,
    /// What is known about each shape, by its number: [`UNDECIDED`], [`SAFE`] or [`UNSAFE`].
    safety: Vec<AtomicU8>,
}

// These are plain bytes and not an enum, so that threads can share them without a lock.
const UNDECIDED: u8 = 0;
const SAFE: u8 = 1;
const UNSAFE: u8 = 2;

impl VolumeGame {
    pub const BYTES_PER_SHAPE: usize = size_of::<u8>();

    /// `empty_room` is the room in an empty online bin. Returns `None` if there are too many shapes to
    /// number.
    pub fn new(bins: usize, capacity: Room, empty_room: Room) -> Option<Self> {
        let numbering = ShapeNumbering::new(bins, empty_room)?;
        let safety = (0..numbering.count()).map(|_| AtomicU8::new(UNDECIDED)).collect();
        Some(Self { safety, numbering, capacity })
    }

    /// The largest item that the volume game allows.
    fn largest_item(&self, online: &OnlineBins) -> Room {
        online.offline_room.min(self.capacity.into()) as Room
    }

    /// The number of the online shape after `item` has gone into `bin`.
    pub fn shape_number_after(&self, online: &OnlineBins, bin: usize, item: Room) -> usize {
        self.numbering.number_after(&online.shape, online.shape_number, bin, item)
    }

    /// The algorithm's bins after `item` has gone into `bin`.
    pub fn bins_after(&self, online: &OnlineBins, bin: usize, item: Room) -> OnlineBins {
        OnlineBins {
            shape: shape_after(&online.shape, bin, item),
            shape_number: self.shape_number_after(online, bin, item),
            offline_room: online.offline_room - usize::from(item),
        }
    }

    /// Whether some bin can take `item` and leave a safe shape. Returns `None` if the effort runs out.
    pub fn has_safe_bin(&self, online: &OnlineBins, item: Room, effort: &mut Effort) -> Option<bool> {
        let one_bin_can_take_everything = usize::from(online.largest_room()) >= online.offline_room;
        if one_bin_can_take_everything {
            return Some(true);
        }
        effort.try_spend(2 * online.shape.len())?;
        for bin in distinct_bins_for(&online.shape, item) {
            let safety = &self.safety[self.shape_number_after(online, bin, item)];
            if safety.load(Relaxed) == UNDECIDED {
                let is_safe = self.is_safe(&self.bins_after(online, bin, item), effort)?;
                safety.store(if is_safe { SAFE } else { UNSAFE }, Relaxed);
            }
            if safety.load(Relaxed) == SAFE {
                return Some(true);
            }
        }
        Some(false)
    }

    /// The smallest item of size `least` or more that has no safe bin. If all have one, the result is a size
    /// that is too large to be sent. Returns `None` if the effort runs out.
    pub fn smallest_item_without_safe_bin(
        &self,
        online: &OnlineBins,
        least: Room,
        effort: &mut Effort,
    ) -> Option<Room> {
        let mut item = least;
        while item <= self.largest_item(online) && self.has_safe_bin(online, item, effort)? {
            item += 1;
        }
        Some(item)
    }

    /// Whether every item that may come next has a safe bin.
    fn is_safe(&self, online: &OnlineBins, effort: &mut Effort) -> Option<bool> {
        for item in (1..=self.largest_item(online)).rev() {
            if !self.has_safe_bin(online, item, effort)? {
                return Some(false);
            }
        }
        Some(true)
    }
}
