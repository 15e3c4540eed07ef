//! What a file says, and a proposal for what it leaves out.

use crate::model::{Error, FitIndex, Instance, Number};

/// What a file says: sizes, and perhaps a number of bins and a capacity.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Parsed {
    pub(crate) items: Vec<Number>,
    pub(crate) bins: Option<usize>,
    pub(crate) capacity: Option<Number>,
    pub(crate) notices: Vec<String>,
    pub(crate) readings: Vec<String>,
}

impl Parsed {
    /// The sizes in order of arrival. Each is above zero, and at most the capacity if there is one.
    pub fn items(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        self.items.iter().copied()
    }

    /// The number of bins, if the file gives one.
    pub fn bins(&self) -> Option<usize> {
        self.bins
    }

    /// The size of an offline bin, if the file gives one.
    pub fn capacity(&self) -> Option<Number> {
        self.capacity
    }

    /// A sentence for each thing that was skipped or assumed. Many of one kind are summed up in one.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// The name of each way to read the file that accounts for all of its numbers, this one first.
    /// [`parse_as`](crate::parse_as) takes one of them.
    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    pub(crate) fn instance(&self, bins: usize, capacity: Number) -> Result<Instance, Error> {
        Instance::new(bins, capacity, self.items())
    }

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
        let mut index = FitIndex::new(sizes.iter().map(|_| 0));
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
