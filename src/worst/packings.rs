//! All offline packings of a level, and the ways in which one more item turns one packing into another.
//!
//! A *packing* is given by the loads of the offline bins, in ascending order: the guarantee cannot tell offline
//! bins apart. The packings that have the same total size are numbered from 0.

use super::Level;

pub struct OfflinePackings {
    capacity: u32,
    /// For each total size, the packings in lexicographic order. A packing's number is its place in that order.
    by_total: Vec<Vec<Vec<u32>>>,
}

/// One more item turns the packing with the number `from` into the packing with the number `to`.
#[derive(Clone, Copy)]
pub struct Step {
    pub from: usize,
    pub to: usize,
}

impl OfflinePackings {
    pub fn new(level: Level) -> Self {
        let capacity = level.capacity();
        let mut by_total = vec![Vec::new(); level.full_total() + 1];
        let mut loads = vec![0; level.bins()];
        // This counts upwards like an odometer whose digits never descend: 000, 001, 002, 011, 012, 022, 111, …
        loop {
            by_total[loads.iter().sum::<u32>() as usize].push(loads.clone());
            let Some(bin) = loads.iter().rposition(|&load| load < capacity) else {
                return Self { capacity, by_total };
            };
            let raised = loads[bin] + 1;
            loads[bin..].fill(raised);
        }
    }

    /// How many packings have this total size.
    pub fn count(&self, total: usize) -> usize {
        self.by_total[total].len()
    }

    /// Every way to add an item of `size` to a packing that has this total size.
    pub fn steps(&self, total: usize, size: u32) -> Vec<Step> {
        let mut steps = Vec::new();
        for (from, loads) in self.by_total[total].iter().enumerate() {
            for bin in 0..loads.len() {
                let has_room = loads[bin] + size <= self.capacity;
                let repeats_a_load = bin > 0 && loads[bin - 1] == loads[bin];
                if has_room && !repeats_a_load {
                    let after = with_item(loads, bin, size);
                    let to = self.by_total[total + size as usize].partition_point(|other| *other < after);
                    steps.push(Step { from, to });
                }
            }
        }
        steps
    }
}

/// The loads after an item has gone into `bin`, in ascending order again.
fn with_item(loads: &[u32], mut bin: usize, size: u32) -> Vec<u32> {
    let mut after = loads.to_vec();
    after[bin] += size;
    while bin + 1 < after.len() && after[bin] > after[bin + 1] {
        after.swap(bin, bin + 1);
        bin += 1;
    }
    after
}
