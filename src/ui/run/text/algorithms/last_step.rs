//! The pieces from which a sentence about an algorithm's last step is made, with numbers in the user's units.
//!
//! The pieces carry the markup that lets a word point at a bin or an item in the picture.

use crate::model::{Instance, Number, Ticks};
use crate::online::Outcome;
use crate::ui::words::markup::{self, at_bin, at_item};
use crate::ui::words::numbers::{Units, equals, readable};

/// The last item that an algorithm was given, and the bins as they are after that item.
pub struct LastStep<'a> {
    outcome: &'a Outcome,
    /// The index of the item, which was either placed or fitted nowhere.
    item: usize,
    size: Ticks,
}

/// Writes a share of the capacity, such as a limit, in a readable form.
///
/// With an extremely fine capacity the denominator can be too large for rounding. The exact fraction is shown then.
pub fn spell_share(share: Number) -> String {
    if share.denominator() > Number::MAX_TERM { share.to_string() } else { readable(share) }
}

impl<'a> LastStep<'a> {
    /// Returns `None` if no item has arrived yet.
    pub fn of(instance: &Instance, outcome: &'a Outcome) -> Option<Self> {
        let last_placed = outcome.placed.len().checked_sub(1);
        let item = outcome.failed_item().or(last_placed)?;
        Some(Self { outcome, item, size: instance.ticks()[item] })
    }

    /// Writes a size or a load in the user's units.
    fn spell(&self, ticks: Ticks) -> String {
        Units(self.outcome.grid).size(ticks)
    }

    /// Names the item by its size, as in "the 4.5".
    pub fn item(&self) -> String {
        at_item(&self.spell(self.size), self.item)
    }

    /// Writes this fraction of the capacity in the user's units. With a capacity of 32, the share 4/16 is "8".
    pub fn share_of_capacity(&self, numerator: Ticks, denominator: Ticks) -> String {
        spell_share(self.outcome.grid.share_of_capacity(numerator, denominator))
    }

    /// Writes the sum for the bin that took the item, as in "4.5 + 10 = 14.5".
    pub fn sum(&self, bin: usize) -> String {
        let load = self.outcome.load_ticks[bin];
        let before = self.spell(load - self.size);
        // The sign stands outside the words that point at the bin.
        let after = equals(&self.spell(load));
        let (sign, number) = after.split_once(' ').unwrap_or_default();
        format!("{before} + {} {sign} {}", self.item(), at_bin(number, bin))
    }

    /// Writes the sum for a bin that has no room for the item, as in "14.5 + 10 > 18".
    fn overflow(&self, bin: usize) -> String {
        let load = at_bin(&self.spell(self.outcome.load_ticks[bin]), bin);
        let limit = self.outcome.limit().map(spell_share).unwrap_or_default();
        format!("{load} + {} > {limit}", self.item())
    }

    /// The list of the second phase. There are no bins in it before that phase.
    fn list(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.outcome.handover.iter().flat_map(|start| start.list.iter().copied())
    }

    pub fn search_from_start(&self, chosen_bin: usize) -> String {
        format!("From the list’s start, {}", self.first_fit(self.list(), chosen_bin))
    }

    pub fn search_from_end(&self, chosen_bin: usize) -> String {
        format!("From the list’s end, {}", self.first_fit(self.list().rev(), chosen_bin))
    }

    /// Says why First Fit came to `chosen_bin` when it tried the bins in this order. Of the bins that had no room,
    /// only the emptiest is shown with its sum.
    pub fn first_fit(&self, order: impl Iterator<Item = usize>, chosen_bin: usize) -> String {
        let passed_over: Vec<usize> = order.take_while(|&bin| bin != chosen_bin).collect();
        let bin = markup::bin(chosen_bin);
        let Some(emptiest) = self.emptiest(&passed_over) else {
            return format!("it tries {bin} first, and finds room");
        };
        let overflow = self.overflow(emptiest);
        match passed_over.len() {
            1 => format!("one bin has no room ({overflow}), and {bin} is next"),
            count => format!("{count} bins have no room (even {overflow}), and {bin} is next"),
        }
    }

    /// Says why the item fitted nowhere.
    pub fn why_stuck(&self) -> String {
        let (bins, noun) = match &self.outcome.handover {
            Some(start) => (start.list.clone(), "bin of the list"),
            None => ((0..self.outcome.load_ticks.len()).collect(), "bin"),
        };
        match self.emptiest(&bins) {
            Some(bin) if self.would_pass_limit(bin) => {
                format!("Even the emptiest {noun} has no room: {}.", self.overflow(bin))
            }
            _ => format!("None of the bins that its rules still use has room for the {}.", self.item()),
        }
    }

    fn emptiest(&self, bins: &[usize]) -> Option<usize> {
        bins.iter().copied().min_by_key(|&bin| self.outcome.load_ticks[bin])
    }

    fn would_pass_limit(&self, bin: usize) -> bool {
        let with_item = self.outcome.grid.number(self.outcome.load_ticks[bin] + self.size);
        self.outcome.limit().is_none_or(|limit| with_item > limit)
    }
}
