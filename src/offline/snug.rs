//! A greedy packing that fills each bin to the brim, or as nearly as the spare room demands.
//!
//! First Fit Decreasing plugs every gap with the smallest items, and has none left for the last bins. This closes
//! a bin with one item or with two of nearly equal size, so the small ones last.

use super::remaining::Remaining;
use super::stint::Stint;
use super::stock::{Plan, Stock, UNPLACED};
use crate::model::Ticks;

/// How many sizes are tried for a pair that closes a bin.
const TRIES: usize = 2000;

/// A plan that may leave items unplaced.
pub fn fill(stock: &Stock, stint: &mut Stint) -> Option<Plan> {
    let (mut plan, mut left) = (vec![UNPLACED; stock.items()], Remaining::new(stock, stock.counts.clone()));
    let mut slack = stock.slack();
    for bin in 0..stock.bins.min(plan.len()) {
        let (mut room, gap) = (stock.capacity, slack.max(0) / (stock.bins - bin) as Ticks);
        while let Some(largest) = left.largest_within(room) {
            stint.spend(30)?;
            let kind = if room == stock.capacity || room - stock.sizes[largest] <= gap {
                largest
            } else if let Some(kind) = pair(stock, &mut left, room, gap, stint) {
                kind
            } else {
                left.largest_within(room / 2).unwrap_or(largest)
            };
            room -= stock.sizes[kind];
            plan[left.take(kind)] = bin;
        }
        slack -= room;
    }
    Some(plan)
}

/// The smaller of two items that leave at most `gap` of `room`, as large as it can be.
fn pair(stock: &Stock, left: &mut Remaining, room: Ticks, gap: Ticks, stint: &mut Stint) -> Option<usize> {
    let mut small = left.largest_within(room / 2)?;
    let mut first = small;
    for _ in 0..TRIES {
        stint.spend(4);
        let rest = room - stock.sizes[small];
        // It moves little from one try to the next, but far before the first.
        if first > 8 && stock.sizes[first - 8] <= rest {
            first = stock.first_within(rest);
            stint.spend(10);
        }
        while first > 0 && stock.sizes[first - 1] <= rest {
            first -= 1;
        }
        let large = left.first_from(first)?;
        if rest - stock.sizes[large] <= gap && (large != small || left.count(small) > 1) {
            return Some(small);
        }
        if large == left.first_from(0)? {
            break;
        }
        small = left.first_from(small + 1)?;
    }
    None
}
