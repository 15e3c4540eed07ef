//! Connects an instance to the solver: it asks whether the first items fit, and turns the answer into a
//! verdict.
//!
//! Two things here make a verdict safe. Sizes that were rounded when they were read are allowed for, and
//! every packing that the solver returns is checked.

use std::borrow::Cow;

use super::Verdict;
use super::budgets::{self, BudgetCheck};
use super::problem::{PackingProblem, common_divisor};
use super::refutation::Refutation;
use super::solve::solve;
use crate::model::{Effort, Instance, Ticks};

/// A rounded size is less than this many ticks away from the size as it was written.
///
/// Cutting its text to 36 places moves a size by less than 10 ticks. Putting it on the grid moves it by less
/// than one tick, and later items can divide that tick into at most 9 finer ones.
const MAX_ROUNDING_ERROR: Ticks = 20;

/// A packing in which no bin is overfull, as adding up each bin has confirmed.
pub struct CheckedPacking {
    /// The bin of each item.
    bins: Vec<usize>,
    /// The most room that any bin has left. Trial items (see [`Prefix::decide_sizes`]) do not count as taking
    /// room.
    pub largest_room: Ticks,
}

/// Whether some items fit: a packing if they do, and a proof if they do not.
pub type FitAnswer = Result<CheckedPacking, Refutation>;

/// The first items of an instance, with a lower and an upper bound on each size.
///
/// Both bounds equal the size unless that was rounded.
pub struct Prefix<'a> {
    pub instance: &'a Instance,
    /// If items of these sizes do not fit, then neither do the items as they were written.
    lower_sizes: Cow<'a, [Ticks]>,
    /// If items of these sizes fit, then so do the items as they were written.
    pub upper_sizes: Cow<'a, [Ticks]>,
}

impl<'a> Prefix<'a> {
    /// Takes the first `len` items of `instance`.
    pub fn new(instance: &'a Instance, len: usize) -> Self {
        let sizes = &instance.ticks()[..len];
        let mut lower_sizes = Cow::from(sizes);
        let mut upper_sizes = Cow::from(sizes);
        for item in instance.rounded_items().take_while(|&item| item < len) {
            lower_sizes.to_mut()[item] = (sizes[item] - MAX_ROUNDING_ERROR).max(0);
            upper_sizes.to_mut()[item] = (sizes[item] + MAX_ROUNDING_ERROR).min(instance.scale().of(12));
        }
        Self { instance, lower_sizes, upper_sizes }
    }

    /// The number of items.
    pub fn len(&self) -> usize {
        self.lower_sizes.len()
    }

    /// The capacity of a bin, in ticks.
    pub fn capacity(&self) -> Ticks {
        self.instance.scale().of(12)
    }

    /// Whether no size was rounded. The sizes are copied only when one was.
    pub fn is_exact(&self) -> bool {
        matches!(self.lower_sizes, Cow::Borrowed(_))
    }

    /// Decides whether the first `len` items fit, at their sizes as they were written.
    ///
    /// `None` means that the effort ran out, or that the answer depends on digits that were rounded away.
    pub fn decide(&self, len: usize, effort: &mut Effort) -> Option<FitAnswer> {
        if let BudgetCheck::Exceeded { refutation, .. } = self.check_budgets(len, effort)? {
            return Some(Err(refutation));
        }
        let lower_sizes = &self.lower_sizes[..len];
        let upper_sizes = &self.upper_sizes[..len];
        let answer = self.decide_sizes(upper_sizes, len, effort)?;
        if answer.is_ok() || lower_sizes == upper_sizes {
            return Some(answer);
        }
        // The upper bounds do not fit, but the true sizes might. Only a no for the lower bounds settles it.
        self.decide_sizes(lower_sizes, len, effort).filter(Result::is_err)
    }

    /// Checks the first `len` items against the budgets of size, weight and value. Returns `None` if the effort
    /// runs out.
    pub fn check_budgets(&self, len: usize, effort: &mut Effort) -> Option<BudgetCheck> {
        budgets::check(&self.lower_sizes[..len], self.instance.bins(), self.instance.scale(), effort)
    }

    /// Decides whether items of exactly these `sizes` fit into the instance's bins.
    ///
    /// Any sizes after the first `real_items` are *trial items*. They must fit too, but the packing's
    /// `largest_room` is measured without them.
    pub fn decide_sizes(&self, sizes: &[Ticks], real_items: usize, effort: &mut Effort) -> Option<FitAnswer> {
        let (problem, item_of_rank) =
            PackingProblem::new(self.instance.bins(), self.capacity(), sizes, effort)?;
        let assignment = match solve(&problem, effort)? {
            Ok(assignment) => assignment,
            Err(refutation) => return Some(Err(refutation)),
        };

        effort.spend(3 * sizes.len());
        // Items of size zero have no rank, and stay in bin 0.
        let mut bins = vec![0; sizes.len()];
        for (item, bin) in item_of_rank.into_iter().zip(assignment) {
            bins[item] = bin;
        }
        let packing = self.check_packing(bins, sizes, real_items);
        debug_assert!(packing.is_some(), "a search returned a packing that does not hold");
        packing.map(Ok)
    }

    /// Adds up every bin. Returns `None` if an item has no bin or a bin is overfull.
    fn check_packing(&self, bins: Vec<usize>, sizes: &[Ticks], real_items: usize) -> Option<CheckedPacking> {
        // If there are more bins than items, one empty bin stands for all the empty ones.
        let mut rooms = vec![self.capacity(); self.instance.bins().min(sizes.len() + 1)];
        for (&bin, size) in bins.iter().zip(sizes) {
            let room = rooms.get_mut(bin)?;
            *room -= size;
            if *room < 0 {
                return None;
            }
        }
        for trial_item in real_items..sizes.len() {
            rooms[bins[trial_item]] += sizes[trial_item];
        }
        Some(CheckedPacking { bins, largest_room: rooms.into_iter().fold(0, Ticks::max) })
    }

    /// Turns an answer of [`Prefix::decide`] into the verdict that users see.
    pub fn verdict(&self, answer: Option<FitAnswer>) -> Verdict {
        match answer {
            Some(Ok(packing)) => Verdict::Yes(packing.bins),
            Some(Err(refutation)) => {
                let find_divisor = || common_divisor(0, &self.lower_sizes);
                Verdict::No(refutation.explain(self.instance, &find_divisor, !self.is_exact()))
            }
            None => Verdict::Unknown,
        }
    }
}
