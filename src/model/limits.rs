//! How large an instance may be.

use super::{Error, Fault};

/// The most items and bins that are accepted. Checked before anything is allocated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub items: usize,
    pub bins: usize,
}

impl Limits {
    pub const LIBRARY: Self = Self { items: 2_000_000, bins: 2_000_000 };
    pub const PAGE: Self = Self { items: 100_000, bins: 100_000 };

    pub fn check_items(self, count: usize) -> Result<(), Error> {
        if count > self.items {
            return Err(Fault::TooManyItems { limit: self.items }.into());
        }
        Ok(())
    }

    pub fn check_bins(self, bins: usize) -> Result<usize, Error> {
        if (1..=self.bins).contains(&bins) { Ok(bins) } else { Err(self.bad_bins(&bins.to_string())) }
    }

    pub fn read_bins(self, text: &str) -> Result<usize, Error> {
        self.check_bins(text.trim().parse().map_err(|_| self.bad_bins(text))?)
    }

    fn bad_bins(self, text: &str) -> Error {
        Fault::Bins { text: text.into(), limit: self.bins }.into()
    }
}
