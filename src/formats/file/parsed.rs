//! The result of reading a file, and proposals for the bins and the capacity if the file leaves them out.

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

    /// The likely ways to read the file, such as `sizes=Hours;counts=Qty`, with the one in use first.
    /// [`parse_as`](crate::parse_as) takes one of them.
    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    /// Makes an instance of the items, with these bins and this capacity.
    pub(crate) fn instance(&self, bins: usize, capacity: Number) -> Result<Instance, Error> {
        Instance::new(bins, capacity, self.items())
    }

    /// Returns the file's number of bins and capacity, with a proposal for each that it leaves out.
    pub(crate) fn propose(&self) -> (usize, Number) {
        let capacity = self.capacity.unwrap_or_else(|| self.propose_capacity());
        let bins = self.bins.unwrap_or_else(|| self.propose_bins(capacity).unwrap_or(1));
        (bins, capacity)
    }

    /// Counts the bins that First Fit Decreasing fills. The items fit into that many, so the guarantee holds.
    pub(crate) fn propose_bins(&self, capacity: Number) -> Result<usize, Error> {
        let instance = self.instance(1, capacity)?;
        let mut sizes = instance.ticks().to_vec();
        sizes.sort_unstable();
        let full = instance.scale().of(12);
        let mut loads = FitIndex::new(sizes.iter().map(|_| 0));
        let mut used = 1;
        for &size in sizes.iter().rev() {
            let bin = loads.first_at_most(full - size).expect("each item has a bin of its own");
            loads.add(bin, size);
            used = used.max(bin + 1);
        }
        Ok(used)
    }

    /// Proposes the paper's capacity of 12 if it suits the sizes. Otherwise proposes the least round number that holds
    /// the largest item, and with which the items fit into the file's bins.
    fn propose_capacity(&self) -> Number {
        let largest = self.items().max().unwrap_or(12.into());
        // Sizes up to 1 are usually shares of a bin. But a file that gives only its bins means 12, as a link does.
        if largest <= 12.into() && (largest > 1.into() || self.bins.is_some()) {
            return 12.into();
        }
        // The round numbers are …, 0.01, 0.1, and then 1, 2, 5, 10, 20, 50, …
        let below_one = (1..=18).rev().map(|power| Number::ratio(1, 10i128.pow(power)));
        let from_one = (0..=28).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i128.pow(power)));
        let mut round_numbers = below_one.chain(from_one.map(|whole| Number::ratio(whole, 1)));
        let suits = |&capacity: &Number| {
            let are_enough = |bins| self.propose_bins(capacity).is_ok_and(|needed| needed <= bins);
            capacity >= largest && self.bins.is_none_or(are_enough)
        };
        round_numbers.find(suits).unwrap_or(largest)
    }
}
