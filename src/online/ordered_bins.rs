//! First Fit on some of the bins, in an order other than that of their numbers.

use crate::model::{FitIndex, Ticks};

/// Some bins in a fixed order, with their loads.
///
/// A *place* is a position in that order. If the order is `[5, 2, 7]`, then bin 2 is at place 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OrderedBins {
    /// The bin at each place.
    order: Vec<usize>,
    /// The place of each bin, or `None` for a bin that is left out.
    places: Vec<Option<u32>>,
    /// The load at each place.
    loads: FitIndex,
}

impl OrderedBins {
    /// Orders some of `bin_count` bins. The function `load_of` gives the load of a bin from its number.
    pub fn new(order: Vec<usize>, bin_count: usize, load_of: impl Fn(usize) -> Ticks) -> Self {
        let loads = FitIndex::new(order.iter().map(|&bin| load_of(bin)));
        let mut places = vec![None; bin_count];
        for (place, &bin) in order.iter().enumerate() {
            places[bin] = Some(place as u32);
        }
        Self { order, places, loads }
    }

    /// Starts with no bins, but with room to [`push`](Self::push) each of `bin_count` bins.
    pub fn with_room_for(bin_count: usize) -> Self {
        Self { order: Vec::new(), places: vec![None; bin_count], loads: FitIndex::vacant(bin_count) }
    }

    /// Puts one more bin at the end of an order that was made by [`with_room_for`](Self::with_room_for).
    pub fn push(&mut self, bin: usize, load: Ticks) {
        let place = self.order.len();
        self.order.push(bin);
        self.places[bin] = Some(place as u32);
        self.loads.set(place, load);
    }

    /// The numbers of the bins, in their order.
    pub fn as_slice(&self) -> &[usize] {
        &self.order
    }

    pub fn place_of(&self, bin: usize) -> Option<usize> {
        self.places[bin].map(|place| place as usize)
    }

    /// Adds an item to the load of a bin.
    pub fn add(&mut self, bin: usize, size: Ticks) {
        let place = self.place_of(bin).expect("the bin was chosen from the list");
        self.loads.add(place, size);
    }

    /// The first bin in the order whose load is at most `limit`.
    pub fn first_at_most(&self, limit: Ticks) -> Option<usize> {
        self.loads.first_at_most(limit).map(|place| self.order[place])
    }

    /// The last bin in the order whose load is at most `limit`.
    pub fn last_at_most(&self, limit: Ticks) -> Option<usize> {
        self.loads.last_at_most(limit).map(|place| self.order[place])
    }

    /// Multiplies every load by `factor`, because each tick has been cut into that many.
    pub fn refine(&mut self, factor: Ticks) {
        self.loads.refine(factor);
    }
}
