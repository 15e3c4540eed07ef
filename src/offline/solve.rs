//! The order in which the methods are tried.

use super::completion::Completion;
use super::dive::Dive;
use super::exchange::Exchange;
use super::stint::Stint;
use super::stock::{Plan, Solution, Stock, UNPLACED};
use super::{bounds, first_fit, snug};

/// The linear programme's memory grows with the square of this.
const MAX_KINDS: usize = 1000;
/// The work of a turn. The limit only keeps it from overflowing.
const FIRST_QUOTA: u64 = 8000;
const MAX_QUOTA: u64 = 1 << 40;

pub fn solve(stock: &Stock, stint: &mut Stint) -> Option<Solution> {
    let mut plan = Plan::new();
    if first_fit::fill(stock, &mut plan, stint)? {
        return Some(Ok(plan));
    }
    if let Some(reason) = bounds::refute(stock, stint) {
        return Some(Err(reason));
    }
    stint.spend(0)?;
    if let Some(reason) = bounds::staircases(stock, stint) {
        return Some(Err(reason));
    }
    let mut solution = search(&stock.core(stint)?, stint)?;
    if let Ok(plan) = &mut solution {
        first_fit::fill(stock, plan, stint)?;
    }
    Some(solution)
}

/// No search is best for all items, so they take turns, which grow longer.
fn search(stock: &Stock, stint: &mut Stint) -> Option<Solution> {
    let start = snug::fill(stock, stint)?;
    if !start.contains(&UNPLACED) {
        return Some(Ok(start));
    }
    let (mut completion, mut exchange, mut dive) =
        (Completion::new(stock), Exchange::new(stock, &start, stint), None);
    let mut quota = FIRST_QUOTA;
    while completion.is_some() || exchange.is_some() || stock.kinds() <= MAX_KINDS {
        stint.spend(0)?;
        // Setting it up is work too, which an early answer saves.
        if dive.is_none() && stock.kinds() <= MAX_KINDS && quota >= stock.kinds().pow(2) as u64 {
            dive = Some(Dive::new(stock));
        }
        let solution = (completion.as_mut().and_then(|search| search.run(&mut stint.part(quota / 2))))
            .or_else(|| exchange.as_mut()?.run(&mut stint.part(quota)).map(Ok))
            .or_else(|| dive.as_mut()?.run(&mut stint.part(2 * quota)));
        if solution.is_some() {
            return solution;
        }
        quota = MAX_QUOTA.min(quota + quota / 2);
    }
    None
}
