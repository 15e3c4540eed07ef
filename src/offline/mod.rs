//! Decides whether items keep the guarantee, that is, whether they fit into the bins offline.
//!
//! That is the bin packing problem, which can take very long. So the answer is yes, no, or unknown because
//! the time ran out. Throughout this folder, a function that takes an [`Effort`] and returns an `Option`
//! returns `None` when the effort runs out, unless its comment says otherwise.
//!
//! Start reading at `solve.rs`, which lists the methods in the order in which they are tried.
//! `docs/guarantee.md` describes them and defines the terms.

mod bin_completion;
mod bisection;
mod bounds;
mod budgets;
mod first_fit;
mod knapsack;
mod lp_rounding;
mod pair_fit;
mod prefix;
mod problem;
mod radix_sort;
mod refutation;
mod relaxation;
mod remaining;
mod report;
mod simplex;
mod solve;
mod subsets;
mod tabu;

#[cfg(test)]
mod tests;

use std::time::Duration;

use crate::model::{Effort, Instance};
use prefix::Prefix;
pub use report::{GuaranteeReport, report_on_guarantee};

/// Whether an instance's items fit into its bins offline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Verdict {
    /// The items fit. The list gives a bin for each item.
    Yes(Vec<usize>),
    /// The items do not fit. The text gives the reason, worded for people and in the instance's units.
    No(String),
    /// The time ran out, or the answer depends on digits that were rounded away.
    Unknown,
}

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

/// Like [`check_guarantee`], but gives up when `effort` runs out.
pub fn check_within(instance: &Instance, effort: &mut Effort) -> Verdict {
    let all_items = Prefix::new(instance, instance.len());
    let answer = all_items.decide(instance.len(), effort);
    all_items.verdict(answer)
}
