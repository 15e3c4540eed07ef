//! All offline packings of a level, and the ways in which one more item turns one packing into another.
//!
//! A *packing* is given by its shape, which is the room in each offline bin, largest first: the guarantee cannot tell
//! offline bins apart. The packings that have the same total size are numbered from 0.

use super::Level;
use crate::game::shapes::{Room, distinct_bins_for, for_each_shape, shape_after};

pub struct OfflinePackings {
    /// For each total size, the packings in descending dictionary order. A packing's number is its place there.
    by_total: Vec<Vec<Vec<Room>>>,
}

/// One more item turns the packing with the number `from` into the packing with the number `to`.
#[derive(Clone, Copy)]
pub struct Step {
    pub from: usize,
    pub to: usize,
}

impl OfflinePackings {
    pub fn new(level: Level) -> Self {
        let mut by_total = vec![Vec::new(); level.full_total() + 1];
        for_each_shape(level.bins(), level.capacity() as Room, |shape, total_room| {
            by_total[level.full_total() - total_room].push(shape.to_vec());
            Some(())
        });
        Self { by_total }
    }

    /// How many packings have this total size.
    pub fn count(&self, total: usize) -> usize {
        self.by_total[total].len()
    }

    /// Every way to add an item of `size` to a packing that has this total size.
    pub fn steps(&self, total: usize, size: u32) -> Vec<Step> {
        let mut steps = Vec::new();
        for (from, shape) in self.by_total[total].iter().enumerate() {
            for bin in distinct_bins_for(shape, size as Room).rev() {
                let after = shape_after(shape, bin, size as Room);
                let to = self.by_total[total + size as usize].partition_point(|other| *other > after);
                steps.push(Step { from, to });
            }
        }
        steps
    }
}
