//! Reads and writes lists of sizes as people type them. In `7, 8, 4.5x3`, the last entry stands for three items.

use std::fmt::Write;

use super::{Error, Flaw, InvalidInput, Limits, Number, read_number};

/// Sizes that have been read, but have not yet been checked against a capacity.
///
/// An entry such as `4.5x3` is stored once, with its count. So a count that is too large is refused before it takes
/// any memory.
#[derive(Clone, Debug, Default)]
pub struct SizeList {
    /// Each entry is a size, and the number of items in a row that have this size.
    entries: Vec<(Number, usize)>,
    /// The number of items, which is the sum of all counts.
    len: usize,
    /// How many items come before this list. Messages need this to give an item its right number.
    before: usize,
    /// The indexes of the items that were written with more digits than a [`Number`] holds.
    pub(super) rounded: Vec<usize>,
}

impl SizeList {
    /// Reads sizes that are separated by commas, semicolons or white space.
    pub fn read(text: &str, limits: Limits) -> Result<Self, Error> {
        Self::read_after(0, text, limits)
    }

    /// Works like [`Self::read`], for sizes that follow `before` other items.
    pub fn read_after(before: usize, text: &str, limits: Limits) -> Result<Self, Error> {
        let mut list = Self::after(before);
        for entry in Self::entries(text) {
            list.push(entry, limits)?;
        }
        Ok(list)
    }

    /// Makes an empty list for sizes that follow `before` other items.
    pub fn after(before: usize) -> Self {
        Self { before, ..Self::default() }
    }

    /// Splits a text into the entries that [`Self::push`] takes.
    pub fn entries(text: &str) -> impl Iterator<Item = &str> {
        text.split(|c: char| c == ',' || c == ';' || c.is_whitespace()).filter(|entry| !entry.is_empty())
    }

    /// Adds one item whose size is already a number.
    pub fn push_size(&mut self, size: Number) {
        self.entries.push((size, 1));
        self.len += 1;
    }

    /// Reads and adds one entry, which is a size, or a size and a count as in `4.5x3`.
    pub fn push(&mut self, entry: &str, limits: Limits) -> Result<(), Error> {
        let refuse =
            |flaw| Error::from(InvalidInput::Item { item: self.before + self.len, text: entry.into(), flaw });
        let (size, count) = entry.split_once(['x', 'X', '×']).unwrap_or((entry, "1"));
        let size = read_number(size).map_err(refuse)?;
        let count = read_count(count).map_err(refuse)?;
        limits.check_items(self.len.saturating_add(count))?;
        if size.rounded {
            self.rounded.extend(self.len..self.len + count);
        }
        self.entries.push((size.value, count));
        self.len += count;
        Ok(())
    }

    /// The number of items.
    pub fn len(&self) -> usize {
        self.len
    }

    /// The size of each item. An entry such as `4.5x3` gives its size three times.
    pub fn sizes(&self) -> impl Iterator<Item = Number> + '_ {
        self.entries.iter().flat_map(|&(size, count)| std::iter::repeat_n(size, count))
    }
}

/// Reads the count after the `x` of an entry. A count too large for a `usize` becomes `usize::MAX`, so that the limit
/// on items refuses it.
fn read_count(text: &str) -> Result<usize, Flaw> {
    let is_whole = text.bytes().all(|byte| byte.is_ascii_digit());
    let is_positive = text.bytes().any(|byte| byte != b'0');
    if is_whole && is_positive { Ok(text.parse().unwrap_or(usize::MAX)) } else { Err(Flaw::NoCount) }
}

impl FromIterator<Number> for SizeList {
    fn from_iter<I: IntoIterator<Item = Number>>(sizes: I) -> Self {
        let entries: Vec<_> = sizes.into_iter().map(|size| (size, 1)).collect();
        Self { len: entries.len(), entries, ..Self::default() }
    }
}

/// Writes sizes with commas between them. Equal sizes in a row become one entry, as in `7,4.5x3`.
pub fn write_list(sizes: impl Iterator<Item = Number>) -> String {
    let mut text = String::new();
    let mut sizes = sizes.peekable();
    while let Some(size) = sizes.next() {
        let mut count: usize = 1;
        while sizes.next_if_eq(&size).is_some() {
            count += 1;
        }
        size.spell(&mut text);
        if count > 1 {
            // Writing to a `String` cannot fail.
            let _ = write!(text, "x{count}");
        }
        text.push(',');
    }
    // Remove the comma after the last entry.
    text.pop();
    text
}
