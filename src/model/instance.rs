//! An instance: a number of bins, their capacity, and items in order of arrival.

use super::fault::Rounding;
use super::{Effort, Error, Grid, Limits, Number, Scale, SizeList, Ticks};

/// A number of bins, their offline capacity, and the sizes of the items in order of arrival.
///
/// Every size is above zero and at most the capacity. The items need not keep the guarantee.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Instance {
    bins: usize,
    grid: Grid,
    #[cfg_attr(feature = "serde", serde(with = "super::tick_bytes"))]
    ticks: Vec<Ticks>,
    /// The items that had to be rounded, in order, each with its size as given.
    rounded: Vec<(usize, Number)>,
}

impl Instance {
    /// Checks the sizes, and the limits of 2,000,000 bins and 2,000,000 items.
    pub fn new(
        bins: usize,
        capacity: Number,
        items: impl IntoIterator<Item = Number>,
    ) -> Result<Self, Error> {
        let (bins, grid) = (Limits::LIBRARY.check_bins(bins)?, Grid::new(capacity)?);
        let mut instance = Self { bins, grid, ticks: Vec::new(), rounded: Vec::new() };
        let items = items.into_iter();
        Limits::LIBRARY.check_items(items.size_hint().0)?;
        instance.ticks.reserve(items.size_hint().0);
        for size in items {
            instance.push(size, false)?;
        }
        Ok(instance)
    }

    /// Like [`Instance::new`], with the items written as in a link: `7,8,4.5x3`.
    pub fn from_list(bins: usize, capacity: Number, items: &str) -> Result<Self, Error> {
        Self::new(bins, capacity, [])?.extended(&SizeList::read(items, Limits::LIBRARY)?)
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

    /// A sentence, if any size had to be rounded. That takes sizes with no common denominator below
    /// about 10³⁰ to a bin.
    pub fn rounding_notice(&self) -> Option<String> {
        Some(Rounding { first: self.rounded.first()?.0, count: self.rounded.len() }.to_string())
    }

    pub(crate) fn len(&self) -> usize {
        self.ticks.len()
    }

    pub(crate) fn size(&self, item: usize) -> Number {
        match self.rounded.binary_search_by_key(&item, |rounded| rounded.0) {
            Ok(found) => self.rounded[found].1,
            Err(_) => self.grid.number(self.ticks[item]),
        }
    }

    /// The items whose ticks are not quite their size as given, in order.
    pub(crate) fn rounded_items(&self) -> impl Iterator<Item = usize> + '_ {
        self.rounded.iter().map(|rounded| rounded.0)
    }

    pub(crate) fn ticks(&self) -> &[Ticks] {
        &self.ticks
    }

    pub(crate) fn grid(&self) -> Grid {
        self.grid
    }

    pub(crate) fn scale(&self) -> Scale {
        self.grid.scale()
    }

    /// This instance with one more item, in O(1) unless the size refines the grid.
    pub(crate) fn with(mut self, size: Number) -> Result<Self, Error> {
        self.push(size, false)?;
        Ok(self)
    }

    /// This instance with more items at its end.
    pub(crate) fn extended(mut self, list: &SizeList) -> Result<Self, Error> {
        self.extend(list, &mut Effort::of_work(u64::MAX))?;
        Ok(self)
    }

    /// Adds items for as long as the effort lasts.
    pub(crate) fn extend(&mut self, list: &SizeList, effort: &mut Effort) -> Result<(), Error> {
        for (index, size) in list.sizes().enumerate().take_while(|_| effort.spend(8)) {
            self.push(size, list.rounded.binary_search(&index).is_ok())?;
        }
        Ok(())
    }

    /// The instance of the first `len` items, on the grid that they alone would have.
    pub(crate) fn truncated(&self, len: usize) -> Result<Self, Error> {
        if !self.rounded.is_empty() {
            let mut list: SizeList = self.items().take(len).collect();
            list.rounded = self.rounded.iter().map(|rounded| rounded.0).collect();
            return Self::new(self.bins, self.capacity(), [])?.extended(&list);
        }
        let mut ticks = self.ticks[..len].to_vec();
        Ok(Self { bins: self.bins, grid: self.grid.coarsest(&mut ticks), ticks, rounded: Vec::new() })
    }

    fn push(&mut self, size: Number, rounded: bool) -> Result<(), Error> {
        Limits::LIBRARY.check_items(self.len() + 1)?;
        let admitted = self.grid.admit(self.len(), size)?;
        if admitted.refined_by > 1 {
            self.ticks.iter_mut().for_each(|ticks| *ticks *= admitted.refined_by);
        }
        if rounded || admitted.rounded {
            self.rounded.push((self.len(), size));
        }
        self.ticks.push(admitted.ticks);
        Ok(())
    }
}
