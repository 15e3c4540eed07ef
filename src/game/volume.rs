//! The game against a stronger adversary, who need only keep the total size within the offline bins.
//!
//! Its positions are the online shapes alone, so there are few. Where the algorithm wins it, the algorithm
//! wins the real game whatever the items so far were. Such a shape is safe.

use super::meter::Meter;
use super::shapes::{Room, Shapes, choices, place};

/// The algorithm's bins. A bin's room is what it can take and stay below the target.
pub struct OnlineBins {
    pub shape: Vec<Room>,
    pub rank: usize,
    /// The total size that may still come.
    pub free: usize,
}

pub struct VolumeGame {
    pub shapes: Shapes,
    capacity: Room,
    /// By rank: 0 while it is not known, then `SAFE` or `UNSAFE`.
    safety: Vec<u8>,
}

const SAFE: u8 = 1;
const UNSAFE: u8 = 2;

impl VolumeGame {
    pub const BYTES_PER_RANK: usize = size_of::<u8>();

    /// `None` if there are too many shapes.
    pub fn new(bins: usize, capacity: Room, room: Room) -> Option<Self> {
        let shapes = Shapes::new(bins, room)?;
        Some(Self { safety: vec![0; shapes.count()], shapes, capacity })
    }

    /// The largest item that the total size allows.
    fn largest_item(&self, online: &OnlineBins) -> Room {
        online.free.min(self.capacity.into()) as Room
    }

    pub fn rank_after(&self, online: &OnlineBins, bin: usize, item: Room) -> usize {
        self.shapes.rank_after(&online.shape, online.rank, bin, item)
    }

    pub fn after(&self, online: &OnlineBins, bin: usize, item: Room) -> OnlineBins {
        let (shape, rank) = (place(&online.shape, bin, item), self.rank_after(online, bin, item));
        OnlineBins { shape, rank, free: online.free - usize::from(item) }
    }

    /// Whether some bin takes `item` and leaves a safe shape.
    pub fn absorbs(&mut self, online: &OnlineBins, item: Room, meter: &mut Meter) -> Option<bool> {
        // One bin can take all that may come.
        if usize::from(online.shape[0]) >= online.free {
            return Some(true);
        }
        meter.spend(2 * online.shape.len())?;
        for bin in choices(&online.shape, item) {
            let rank = self.rank_after(online, bin, item);
            if self.safety[rank] == 0 {
                self.safety[rank] = self.decide(&self.after(online, bin, item), meter)?;
            }
            if self.safety[rank] == SAFE {
                return Some(true);
            }
        }
        Some(false)
    }

    /// The smallest item from `least` on that is not absorbed, or else one that is too large to be sent.
    pub fn smallest_unabsorbed(
        &mut self,
        online: &OnlineBins,
        least: Room,
        meter: &mut Meter,
    ) -> Option<Room> {
        let mut item = least;
        while item <= self.largest_item(online) && self.absorbs(online, item, meter)? {
            item += 1;
        }
        Some(item)
    }

    fn decide(&mut self, online: &OnlineBins, meter: &mut Meter) -> Option<u8> {
        for item in (1..=self.largest_item(online)).rev() {
            if !self.absorbs(online, item, meter)? {
                return Some(UNSAFE);
            }
        }
        Some(SAFE)
    }
}
