//! First Fit Decreasing, one bin at a time.

use super::remaining::Remaining;
use super::stint::Stint;
use super::stock::{Plan, Stock, UNPLACED};

/// Adds to `plan` as many of its unplaced items as First Fit Decreasing can. Tells whether that was all.
pub fn fill(stock: &Stock, plan: &mut Plan, stint: &mut Stint) -> Option<bool> {
    plan.resize(stock.items(), UNPLACED);
    let mut rooms = vec![stock.capacity; stock.bins.min(plan.len())];
    let mut left = vec![0; stock.kinds()];
    for kind in 0..stock.kinds() {
        stint.spend(stock.counts[kind])?;
        for &bin in &plan[stock.starts[kind]..][..stock.counts[kind]] {
            match rooms.get_mut(bin) {
                Some(room) => *room -= stock.sizes[kind],
                None => left[kind] += 1,
            }
        }
    }
    let mut left = Remaining::new(stock, left);
    for (bin, mut room) in rooms.into_iter().enumerate() {
        loop {
            stint.spend(10)?;
            let Some(kind) = left.largest_within(room) else { break };
            room -= stock.sizes[kind];
            plan[left.take(kind)] = bin;
        }
    }
    Some(left.first_from(0).is_none())
}
