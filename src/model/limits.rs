//! How large an instance may be, so that a short text such as `1x99999999999` cannot use up all memory.

use super::{Error, InvalidInput};

/// The most items and bins that are accepted. Callers check these limits before anything is allocated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub items: usize,
    pub bins: usize,
}

impl Limits {
    /// The limits of the Rust API, the JavaScript API and the command.
    pub const LIBRARY: Self = Self { items: 2_000_000, bins: 2_000_000 };
    /// The limits of the page, which also has to draw the instance.
    pub const PAGE: Self = Self { items: 100_000, bins: 100_000 };

    /// Refuses a number of items that is over the limit.
    pub fn check_items(self, count: usize) -> Result<(), Error> {
        if count > self.items {
            return Err(InvalidInput::TooManyItems { limit: self.items }.into());
        }
        Ok(())
    }

    /// Returns the number of bins if it is from 1 to the limit, and refuses any other number.
    pub fn check_bins(self, bins: usize) -> Result<usize, Error> {
        if (1..=self.bins).contains(&bins) { Ok(bins) } else { Err(self.bad_bins(&bins.to_string())) }
    }

    /// Reads a number of bins from text, and checks that number.
    pub fn read_bins(self, text: &str) -> Result<usize, Error> {
        let bins = text.trim().parse().map_err(|_| self.bad_bins(text))?;
        self.check_bins(bins)
    }

    fn bad_bins(self, text: &str) -> Error {
        InvalidInput::Bins { text: text.into(), limit: self.bins }.into()
    }
}
