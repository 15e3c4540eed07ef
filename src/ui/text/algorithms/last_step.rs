//! The numbers of an algorithm's last step, spelt in the user's units.

use crate::model::{Instance, Number, Ticks};
use crate::online::Outcome;
use crate::ui::text::markup::{self, at_bin, at_item};
use crate::ui::text::numbers::{Units, readable};

pub struct LastStep<'a> {
    outcome: &'a Outcome,
    item: usize,
    size: Ticks,
}

/// A share of an extreme capacity can have a denominator too large to be rounded.
pub fn spell(share: Number) -> String {
    if share.denominator() > Number::MAX_TERM { share.to_string() } else { readable(share) }
}

impl<'a> LastStep<'a> {
    pub fn of(instance: &Instance, outcome: &'a Outcome) -> Option<Self> {
        let item = outcome.failed_item().or(outcome.placed.len().checked_sub(1))?;
        Some(Self { outcome, item, size: instance.ticks()[item] })
    }

    fn spell(&self, ticks: Ticks) -> String {
        Units(self.outcome.grid).size(ticks)
    }

    /// The item, by its size.
    pub fn item(&self) -> String {
        at_item(&self.spell(self.size), self.item)
    }

    /// The number `n` of a source that calls the capacity `capacity`.
    pub fn of_units(&self, n: Ticks, capacity: Ticks) -> String {
        spell(self.outcome.grid.share_of_capacity(n, capacity))
    }

    pub fn limit(&self) -> String {
        self.outcome.limit().map(spell).unwrap_or_default()
    }

    /// `4.5 + 10 = 14.5`, for the bin that took the item.
    pub fn sum(&self, bin: usize) -> String {
        let after = self.outcome.load_ticks[bin];
        format!("{} + {} = {}", self.spell(after - self.size), self.item(), at_bin(&self.spell(after), bin))
    }

    /// `14.5 + 10 > 18`, for a bin that has no room.
    pub fn overflow(&self, bin: usize) -> String {
        let load = at_bin(&self.spell(self.outcome.load_ticks[bin]), bin);
        format!("{load} + {} > {}", self.item(), self.limit())
    }

    /// The bins of the second phase, once it has begun.
    pub fn list(&self) -> &'a [usize] {
        self.outcome.handover.as_ref().map_or(&[], |handover| &handover.list)
    }

    /// Why First Fit chose `bin`, when it tried the bins in this order.
    pub fn first_fit(&self, order: impl Iterator<Item = usize>, bin: usize) -> String {
        let tried: Vec<usize> = order.take_while(|&other| other != bin).collect();
        let name = markup::bin(bin);
        match (tried.len(), self.emptiest(&tried).map(|emptiest| self.overflow(emptiest))) {
            (_, None) => format!("it tries {name} first, and finds room"),
            (1, Some(overflow)) => format!("one bin has no room ({overflow}), and {name} is next"),
            (count, Some(overflow)) => {
                format!("{count} bins have no room (even {overflow}), and {name} is next")
            }
        }
    }

    fn emptiest(&self, bins: &[usize]) -> Option<usize> {
        bins.iter().copied().min_by_key(|&bin| self.outcome.load_ticks[bin])
    }

    pub fn why_stuck(&self) -> String {
        let Outcome { grid, load_ticks, handover, .. } = self.outcome;
        let (bins, which) = match handover {
            Some(handover) => (handover.list.clone(), "bin of the list"),
            None => ((0..load_ticks.len()).collect(), "bin"),
        };
        let overflows = |&bin: &usize| Some(grid.number(load_ticks[bin] + self.size)) > self.outcome.limit();
        match self.emptiest(&bins).filter(overflows) {
            Some(bin) => format!("Even the emptiest {which} has no room: {}.", self.overflow(bin)),
            None => format!("None of the bins that its rules still use has room for the {}.", self.item()),
        }
    }
}
