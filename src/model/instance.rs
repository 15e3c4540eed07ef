//! An instance is the input of every algorithm: a number of bins, their capacity, and the items in order of arrival.

use super::{Effort, Error, Grid, Limits, Number, Scale, SizeList, Ticks};

/// How many units of [`Effort`] it costs to add one item.
const WORK_PER_ITEM: usize = 8;

/// A number of bins, their offline capacity, and the sizes of the items in order of arrival.
///
/// Every size is above zero and at most the capacity. The items need not keep the guarantee.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Instance {
    bins: usize,
    grid: Grid,
    /// The size of each item.
    #[cfg_attr(feature = "serde", serde(with = "super::tick_bytes"))]
    ticks: Vec<Ticks>,
    /// The index of each item that had to be rounded, in rising order, with the size that the user gave.
    rounded: Vec<(usize, Number)>,
}

impl Instance {
    /// Makes an instance. It is an error if a size is not valid, or if there are over 2,000,000 bins or items.
    pub fn new(
        bins: usize,
        capacity: Number,
        items: impl IntoIterator<Item = Number>,
    ) -> Result<Self, Error> {
        let bins = Limits::LIBRARY.check_bins(bins)?;
        let grid = Grid::new(capacity)?;
        let mut instance = Self { bins, grid, ticks: Vec::new(), rounded: Vec::new() };
        let items = items.into_iter();
        let (least_count, _) = items.size_hint();
        Limits::LIBRARY.check_items(least_count)?;
        instance.ticks.reserve(least_count);
        for size in items {
            instance.push(size, false)?;
        }
        Ok(instance)
    }

    /// Works like [`Instance::new`], but takes the items as they are written in a link: `7,8,4.5x3`.
    pub fn from_list(bins: usize, capacity: Number, items: &str) -> Result<Self, Error> {
        let empty = Self::new(bins, capacity, [])?;
        empty.extended(&SizeList::read(items, Limits::LIBRARY)?)
    }

    /// The number of bins.
    pub fn bins(&self) -> usize {
        self.bins
    }

    /// The size of an offline bin.
    pub fn capacity(&self) -> Number {
        self.grid.capacity()
    }

    /// The sizes in order of arrival.
    pub fn items(&self) -> impl ExactSizeIterator<Item = Number> + '_ {
        (0..self.len()).map(|item| self.size(item))
    }

    /// A sentence for the user, if any size had to be rounded. Sizes are rounded only if their common denominator
    /// would cut a bin into more than about 10³⁰ parts.
    pub fn rounding_notice(&self) -> Option<String> {
        let first = self.rounded_items().next()? + 1;
        let subject = match self.rounded.len() - 1 {
            0 => format!("Item {first} was"),
            others => format!("Item {first} and {others} more were"),
        };
        Some(subject + " rounded: together the sizes need more than about 30 digits.")
    }

    /// The number of items.
    pub(crate) fn len(&self) -> usize {
        self.ticks.len()
    }

    /// The size of an item as the user gave it, even if the algorithms work with a rounded size.
    pub(crate) fn size(&self, item: usize) -> Number {
        match self.rounded.binary_search_by_key(&item, |&(index, _)| index) {
            Ok(position) => self.rounded[position].1,
            Err(_) => self.grid.number(self.ticks[item]),
        }
    }

    /// The indexes of the items that had to be rounded, in rising order.
    pub(crate) fn rounded_items(&self) -> impl Iterator<Item = usize> + '_ {
        self.rounded.iter().map(|&(index, _)| index)
    }

    /// The sizes in order of arrival, as the algorithms use them.
    pub(crate) fn ticks(&self) -> &[Ticks] {
        &self.ticks
    }

    pub(crate) fn grid(&self) -> Grid {
        self.grid
    }

    pub(crate) fn scale(&self) -> Scale {
        self.grid.scale()
    }

    /// This instance with one more item. This takes O(1) unless the size refines the grid.
    pub(crate) fn with(mut self, size: Number) -> Result<Self, Error> {
        self.push(size, false)?;
        Ok(self)
    }

    /// This instance with more items at its end.
    pub(crate) fn extended(mut self, list: &SizeList) -> Result<Self, Error> {
        self.extend(list, &mut Effort::of_work(u64::MAX))?;
        Ok(self)
    }

    /// Adds the items of the list. If the effort runs out, the remaining items are left out.
    pub(crate) fn extend(&mut self, list: &SizeList, effort: &mut Effort) -> Result<(), Error> {
        for (index, size) in list.sizes().enumerate() {
            if !effort.spend(WORK_PER_ITEM) {
                break;
            }
            let was_rounded_in_reading = list.rounded.binary_search(&index).is_ok();
            self.push(size, was_rounded_in_reading)?;
        }
        Ok(())
    }

    /// The instance of the first `len` items, on the grid that they alone would have.
    pub(crate) fn truncated(&self, len: usize) -> Result<Self, Error> {
        if self.rounded.is_empty() {
            let mut ticks = self.ticks[..len].to_vec();
            let grid = self.grid.coarsen(&mut ticks);
            return Ok(Self { bins: self.bins, grid, ticks, rounded: Vec::new() });
        }
        // Rounding depends on the grid at the time, so the items are added again from their sizes as given.
        let mut list: SizeList = self.items().take(len).collect();
        list.rounded = self.rounded_items().collect();
        Self::new(self.bins, self.capacity(), [])?.extended(&list)
    }

    /// Checks a size, and adds the item at the end.
    fn push(&mut self, size: Number, was_rounded_in_reading: bool) -> Result<(), Error> {
        Limits::LIBRARY.check_items(self.len() + 1)?;
        let admitted = self.grid.admit(self.len(), size)?;
        if admitted.refined_by > 1 {
            for ticks in &mut self.ticks {
                *ticks *= admitted.refined_by;
            }
        }
        if was_rounded_in_reading || admitted.rounded {
            self.rounded.push((self.len(), size));
        }
        self.ticks.push(admitted.ticks);
        Ok(())
    }
}
