//! The moves of the rounded game, and its volume game, in which only the volume limits the adversary.
//!
//! The *volume* is a whole number that the guarantee keeps within `bins × (capacity − 1)`. Each item adds its
//! *floor*, which is its class less 1. The volume is also never less than the sum of `level − 1` over the bins
//! in use, less `bins − 1`. The *slack* is the amount by which it is more than that.
//!
//! The slack starts at `bins − 1`. It falls by 1 whenever a bin in use rises by the whole class. Once it is 0,
//! such a rise adds a *unit* to the volume instead, which the offline packings treat as an item of size 1.

use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;

use crate::game::shapes::{Room, ShapeNumbering, distinct_bins_for, shape_after};
use crate::game::volume::OnlineBins;
use crate::model::Effort;

/// The algorithm's side of a position. The room in a bin is the limit less its level, and the offline room is
/// the volume that may still come.
pub struct Levels {
    pub online: OnlineBins,
    pub slack: u8,
}

/// One way in which an item can raise its bin.
#[derive(Clone, Copy)]
pub struct Rise {
    /// Whether the level rises by the whole class, and not by the floor.
    pub is_high: bool,
    /// Whether the volume grows by a unit more than the floor.
    pub adds_unit: bool,
    bin: usize,
    class: Room,
    shape_number: usize,
    slack: u8,
}

impl Rise {
    /// The amount by which the level rises.
    pub fn height(self) -> Room {
        if self.is_high { self.class } else { self.class - 1 }
    }
}

/// The volume game, which is solved one shape at a time as questions come up.
pub struct RoundedVolumeGame {
    numbering: ShapeNumbering,
    bins: usize,
    capacity: Room,
    limit: Room,
    /// More slack means more volume, which can only help the algorithm. So a shape is safe from some slack on.
    /// This has 1 more than that slack for each shape, or 0 while it is not known.
    safe_from: Vec<AtomicU8>,
}

impl RoundedVolumeGame {
    pub const BYTES_PER_SHAPE: usize = size_of::<u8>();

    /// Returns `None` if there are too many shapes to number.
    pub fn new(bins: usize, capacity: Room, limit: Room) -> Option<Self> {
        let numbering = ShapeNumbering::new(bins, limit)?;
        let safe_from = (0..numbering.count()).map(|_| AtomicU8::new(0)).collect();
        Some(Self { numbering, bins, capacity, limit, safe_from })
    }

    pub fn start(&self) -> Levels {
        let shape = vec![self.limit; self.bins];
        let shape_number = self.numbering.number_of(&shape);
        let offline_room = self.bins * usize::from(self.capacity - 1);
        Levels { online: OnlineBins { shape, shape_number, offline_room }, slack: self.bins as u8 - 1 }
    }

    /// How many numbers [`Self::number_of`] can give.
    pub fn count(&self) -> usize {
        self.numbering.count() * self.bins
    }

    /// The number under which the memo knows these levels, which stands for their shape and their slack.
    pub fn number_of(&self, levels: &Levels) -> usize {
        levels.online.shape_number * self.bins + usize::from(levels.slack)
    }

    /// The number of the levels that [`Self::after`] would give.
    pub fn number_after(&self, rise: Rise) -> usize {
        rise.shape_number * self.bins + usize::from(rise.slack)
    }

    /// The ways in which an item can raise a bin that has room for its whole class, the high rise first.
    #[inline]
    pub fn rises<'a>(
        &'a self,
        levels: &'a Levels,
        bin: usize,
        class: Room,
    ) -> impl Iterator<Item = Rise> + 'a {
        let OnlineBins { shape, shape_number, .. } = &levels.online;
        let is_in_use = shape[bin] < self.limit;
        let count = if is_in_use && class > 1 { 2 } else { 1 };
        (0..count).map(move |shortfall| {
            let is_high = shortfall == 0;
            let uses_slack = is_high && is_in_use;
            Rise {
                is_high,
                adds_unit: uses_slack && levels.slack == 0,
                bin,
                class,
                shape_number: self.numbering.number_after(shape, *shape_number, bin, class - shortfall),
                slack: levels.slack.saturating_sub(uses_slack.into()),
            }
        })
    }

    pub fn after(&self, levels: &Levels, rise: Rise) -> Levels {
        let online = OnlineBins {
            shape: shape_after(&levels.online.shape, rise.bin, rise.height()),
            shape_number: rise.shape_number,
            offline_room: levels.online.offline_room
                - usize::from(rise.class - 1)
                - usize::from(rise.adds_unit),
        };
        Levels { online, slack: rise.slack }
    }

    /// The largest class that the volume game allows.
    pub fn largest_class(&self, levels: &Levels) -> Room {
        (levels.online.offline_room + 1).min(self.capacity.into()) as Room
    }

    /// Whether the emptiest bin can take all that may still come.
    ///
    /// Only such a position can have a rise that the volume forbids, so no other code has to look for one.
    fn is_over(&self, levels: &Levels) -> bool {
        let room = levels.online.largest_room().min(self.limit - 1);
        usize::from(room) >= levels.online.offline_room + usize::from(levels.slack)
    }

    /// Whether the position after `rise` is safe. Returns `None` if the effort runs out.
    #[inline]
    pub fn is_safe_after(&self, levels: &Levels, rise: Rise, effort: &mut Effort) -> Option<bool> {
        let safe_from = &self.safe_from[rise.shape_number];
        if safe_from.load(Relaxed) == 0 {
            safe_from.store(self.least_safe_slack(self.after(levels, rise), effort)? + 1, Relaxed);
        }
        Some(rise.slack + 1 >= safe_from.load(Relaxed))
    }

    /// Whether some bin can take an item and lead only to safe positions. Returns `None` if the effort runs out.
    pub fn has_safe_bin(&self, levels: &Levels, class: Room, effort: &mut Effort) -> Option<bool> {
        if self.is_over(levels) {
            return Some(true);
        }
        effort.try_spend(4 * self.bins)?;
        'bins: for bin in distinct_bins_for(&levels.online.shape, class) {
            for rise in self.rises(levels, bin, class) {
                if !self.is_safe_after(levels, rise, effort)? {
                    continue 'bins;
                }
            }
            return Some(true);
        }
        Some(false)
    }

    /// The least slack with which this shape is safe, or the number of bins if there is none.
    #[cold]
    fn least_safe_slack(&self, mut levels: Levels, effort: &mut Effort) -> Option<u8> {
        levels.online.offline_room += usize::from(levels.slack);
        levels.slack = 0;
        // The classes that have a safe bin keep it when the slack grows, so one pass is enough.
        for class in (1..=self.capacity).rev() {
            while class <= self.largest_class(&levels) && !self.has_safe_bin(&levels, class, effort)? {
                levels.slack += 1;
                if usize::from(levels.slack) == self.bins || levels.online.offline_room == 0 {
                    return Some(levels.slack);
                }
                levels.online.offline_room -= 1;
            }
        }
        Some(levels.slack)
    }
}
