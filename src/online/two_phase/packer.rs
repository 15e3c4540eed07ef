//! The paper's algorithm for a caller who has the items one at a time.

use super::{Decision, Packing};
use crate::model::{Error, Grid, Limits, Number};

/// Places items one at a time, in O(log m) an item.
///
/// ```
/// let mut packer = binstretch::Packer::new(4, 12.into())?;
/// let decision = packer.place("4.5".parse()?)?.expect("it fits");
/// assert_eq!((decision.bin(), decision.rule().name()), (0, "1.11"));
/// # Ok::<(), binstretch::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Packer {
    packing: Packing,
    /// How many sizes had to be rounded.
    rounded: usize,
}

impl Packer {
    /// Makes a packer for items that fit into `bins` bins of size `capacity`.
    pub fn new(bins: usize, capacity: Number) -> Result<Self, Error> {
        let grid = Grid::new(capacity)?;
        let bins = Limits::LIBRARY.check_bins(bins)?;
        Ok(Self { packing: Packing::empty(bins, grid), rounded: 0 })
    }

    /// Places an item for good.
    ///
    /// `Ok(None)` means that the item fits nowhere, which proves that the guarantee is broken. The item is then left
    /// out, and later items may still be placed. An error means that the size is not a valid one.
    pub fn place(&mut self, size: Number) -> Result<Option<Decision>, Error> {
        let packing = &mut self.packing;
        let item = packing.decisions.len();
        Limits::LIBRARY.check_items(item + 1)?;
        let admitted = packing.grid.admit(item, size)?;
        // A size with a new denominator makes the ticks smaller, so the loads so far have to be converted.
        if admitted.refined_by > 1 {
            packing.engine.refine(admitted.refined_by);
        }
        self.rounded += usize::from(admitted.rounded);
        Ok(packing.place(admitted.ticks))
    }

    /// The packing so far.
    pub fn packing(&self) -> &Packing {
        &self.packing
    }

    /// How many sizes had to be rounded. See [`Instance::rounding_notice`](crate::Instance::rounding_notice).
    pub fn rounded(&self) -> usize {
        self.rounded
    }
}
