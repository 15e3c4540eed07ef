//! From an instance to the solver and back. Rounded sizes are allowed for here, and every packing is checked.

use std::borrow::Cow;

use super::budgets;
use super::reason::Reason;
use super::solve::solve;
use super::stint::Stint;
use super::stock::{Stock, common_unit};
use super::verdict::Verdict;
use crate::model::{Instance, Ticks};

/// A rounded size is less than this many ticks from the size as given. Cutting its text to 36 places moves it by
/// under 10. Putting it on the grid moves it by under one tick, which later items can cut into at most 9.
const DOUBT: Ticks = 20;

/// A packing that has been checked.
pub struct Fit {
    /// The bin of each item.
    bins: Vec<usize>,
    /// The most room that a bin has, not counting the extra item if there is one.
    pub room: Ticks,
}

/// `None` is unknown.
pub type Decided = Option<Result<Fit, Reason>>;

/// The first items of an instance.
pub struct Prefix<'a> {
    instance: &'a Instance,
    /// No size as given is below its entry here, so a no for these holds.
    pub low: Cow<'a, [Ticks]>,
    /// No size as given is above its entry here, so a yes for these holds.
    pub high: Cow<'a, [Ticks]>,
}

impl<'a> Prefix<'a> {
    pub fn new(instance: &'a Instance, len: usize) -> Self {
        let ticks = &instance.ticks()[..len];
        let (mut low, mut high) = (Cow::from(ticks), Cow::from(ticks));
        for item in instance.rounded_items().take_while(|&item| item < len) {
            low.to_mut()[item] = (ticks[item] - DOUBT).max(0);
            high.to_mut()[item] = (ticks[item] + DOUBT).min(instance.scale().of(12));
        }
        Self { instance, low, high }
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.low, Cow::Borrowed(_))
    }

    /// Whether the first `len` items fit, at their sizes as given.
    pub fn answer(&self, len: usize, stint: &mut Stint) -> Decided {
        if let Some((reason, _)) = self.over_budget(len, stint)? {
            return Some(Err(reason));
        }
        match self.decide(&self.high[..len], len, stint)? {
            Err(_) if self.low[..len] != self.high[..len] => {
                self.decide(&self.low[..len], len, stint).filter(Result::is_err)
            }
            answer => Some(answer),
        }
    }

    /// [`budgets::exceeded`] for the first `len` items.
    pub fn over_budget(&self, len: usize, stint: &mut Stint) -> Option<Option<(Reason, usize)>> {
        budgets::exceeded(&self.low[..len], self.instance.bins(), self.instance.scale(), stint)
    }

    /// Whether items of exactly these sizes fit. Any after the first `len` are extra.
    pub fn decide(&self, sizes: &[Ticks], len: usize, stint: &mut Stint) -> Decided {
        let (count, capacity) = (self.instance.bins(), self.instance.scale().of(12));
        let (stock, order) = Stock::new(count, capacity, sizes, stint)?;
        let plan = match solve(&stock, stint)? {
            Ok(plan) => plan,
            Err(reason) => return Some(Err(reason)),
        };
        stint.spend(3 * sizes.len());
        let mut bins = vec![0; sizes.len()];
        order.into_iter().zip(plan).for_each(|(item, bin)| bins[item] = bin);

        // With more bins than items, one empty bin stands for all of them.
        let mut rooms = vec![capacity; count.min(sizes.len() + 1)];
        let is_valid = bins.iter().zip(sizes).all(|(&bin, size)| {
            rooms.get_mut(bin).is_some_and(|room| {
                *room -= size;
                *room >= 0
            })
        });
        debug_assert!(is_valid, "a search returned a packing that does not hold");
        is_valid.then(|| {
            (len..sizes.len()).for_each(|extra| rooms[bins[extra]] += sizes[extra]);
            Ok(Fit { bins, room: rooms.into_iter().fold(0, Ticks::max) })
        })
    }

    pub fn verdict(&self, answer: Decided) -> Verdict {
        match answer {
            Some(Ok(fit)) => Verdict::Yes(fit.bins),
            Some(Err(reason)) => {
                Verdict::No(reason.words(self.instance, &|| common_unit(0, &self.low), !self.is_exact()))
            }
            None => Verdict::Unknown,
        }
    }
}
