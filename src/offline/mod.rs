//! Does the guarantee hold? That is bin packing, so the answer is yes, no, or unknown for want of time.
//!
//! `docs/guarantee.md` describes the method.

mod bounds;
mod budgets;
mod completion;
mod dive;
mod exchange;
mod first_fit;
mod knapsack;
mod prefix;
mod reason;
mod relaxation;
mod remaining;
mod simplex;
mod snug;
mod solve;
mod stint;
mod stock;
mod subsets;
mod survey;
mod verdict;

#[cfg(test)]
mod tests;

use std::time::Duration;

use crate::model::{Effort, Instance};
use prefix::Prefix;
use stint::Stint;
pub use survey::{Survey, survey};
pub use verdict::Verdict;

/// Decides whether the items keep the guarantee, and gives up after about `time_limit`.
///
/// A yes or a no is always proven, in exact arithmetic.
///
/// ```
/// use std::time::Duration;
/// use binstretch::{Instance, Verdict, check_guarantee};
///
/// let instance = Instance::from_list(2, 12.into(), "5x4,4")?;
/// assert!(matches!(check_guarantee(&instance, Duration::from_secs(1)), Verdict::No(_)));
/// # Ok::<(), binstretch::Error>(())
/// ```
pub fn check_guarantee(instance: &Instance, time_limit: Duration) -> Verdict {
    check_within(instance, &mut Effort::of_time(time_limit))
}

pub fn check_within(instance: &Instance, effort: &mut Effort) -> Verdict {
    let prefix = Prefix::new(instance, instance.len());
    prefix.verdict(prefix.answer(instance.len(), &mut Stint::new(effort)))
}
