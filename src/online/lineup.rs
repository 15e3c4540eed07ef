//! First Fit on some of the bins, in an order other than by number.

use crate::model::{FitIndex, Ticks};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Lineup {
    bins: Vec<usize>,
    /// The place in `bins` of each bin that has joined.
    places: Vec<usize>,
    /// The loads, by place.
    loads: FitIndex,
}

impl Lineup {
    /// An empty line, which any of so many bins may join.
    pub fn new(bins: usize) -> Self {
        Self { bins: Vec::new(), places: vec![0; bins], loads: FitIndex::vacant(bins) }
    }

    pub fn bins(&self) -> &[usize] {
        &self.bins
    }

    /// Puts a bin at the end.
    pub fn join(&mut self, bin: usize, load: Ticks) {
        self.places[bin] = self.bins.len();
        self.loads.set(self.bins.len(), load);
        self.bins.push(bin);
    }

    pub fn add(&mut self, bin: usize, size: Ticks) {
        self.loads.add(self.places[bin], size);
    }

    pub fn first_at_most(&self, limit: Ticks) -> Option<usize> {
        self.loads.first_at_most(limit).map(|place| self.bins[place])
    }

    pub fn last_at_most(&self, limit: Ticks) -> Option<usize> {
        self.loads.last_at_most(limit).map(|place| self.bins[place])
    }
}
