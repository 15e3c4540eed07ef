//! A number of bins and a capacity, for a file that names none.

use super::Parsed;
use crate::model::{Error, Number};
use crate::packer::FitIndex;

impl Parsed {
    /// The file's number of bins and capacity, with a proposal for each that it leaves out.
    pub(crate) fn propose(&self) -> (usize, Number) {
        let capacity = self.capacity.unwrap_or_else(|| self.propose_capacity());
        (self.bins.unwrap_or_else(|| self.propose_bins(capacity).unwrap_or(1)), capacity)
    }

    /// As many bins as First Fit Decreasing fills, so that the guarantee holds.
    pub(crate) fn propose_bins(&self, capacity: Number) -> Result<usize, Error> {
        let instance = self.instance(1, capacity)?;
        let mut sizes = instance.ticks().to_vec();
        sizes.sort_unstable();
        let (full, mut used) = (instance.scale().of(12), 1);
        let mut index = FitIndex::new(full, sizes.iter().map(|_| 0));
        for &size in sizes.iter().rev() {
            let bin = index.first_at_most(full - size).expect("each item has a bin of its own");
            index.add(bin, size);
            used = used.max(bin + 1);
        }
        Ok(used)
    }

    /// The paper's 12 where it suits. Otherwise the least round number that holds the largest item, and with
    /// which the items fit into the file's bins.
    fn propose_capacity(&self) -> Number {
        let largest = self.items().max().unwrap_or(12.into());
        // An instance that gives its bins alone has the capacity 12, as in a link.
        if largest <= 12.into() && (largest > 1.into() || self.bins.is_some()) {
            return 12.into();
        }
        let below_one = (1..=18).rev().map(|power| Number::ratio(1, 10i128.pow(power)));
        let from_one = (0..=28).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i128.pow(power)));
        let suits = |&capacity: &Number| {
            let fits = |bins| self.propose_bins(capacity).is_ok_and(|needed| needed <= bins);
            capacity >= largest && self.bins.is_none_or(fits)
        };
        below_one.chain(from_one.map(|whole| Number::ratio(whole, 1))).find(suits).unwrap_or(largest)
    }
}
