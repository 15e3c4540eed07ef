//! Lists of sizes as people write them: `7, 8, 4.5x3`.

use std::fmt::Write;

use super::{Error, Fault, Flaw, Limits, Number, read_number};

/// Sizes that were read from text. Repeats stay folded, so a limit is met before any large allocation.
#[derive(Clone, Debug, Default)]
pub struct SizeList {
    runs: Vec<(Number, usize)>,
    len: usize,
    /// How many items come before these, for the numbers in messages.
    before: usize,
    /// The items that were written with more digits than a [`Number`] holds.
    pub(super) rounded: Vec<usize>,
}

impl SizeList {
    /// Reads sizes that are separated by commas, semicolons or white space.
    pub fn read(text: &str, limits: Limits) -> Result<Self, Error> {
        Self::read_after(0, text, limits)
    }

    /// The same, for sizes that follow `before` other items.
    pub fn read_after(before: usize, text: &str, limits: Limits) -> Result<Self, Error> {
        let mut list = Self::after(before);
        for entry in Self::entries(text) {
            list.push(entry, limits)?;
        }
        Ok(list)
    }

    /// An empty list, for sizes that follow `before` other items.
    pub fn after(before: usize) -> Self {
        Self { before, ..Self::default() }
    }

    /// The parts of a text that [`Self::push`] takes.
    pub fn entries(text: &str) -> impl Iterator<Item = &str> {
        text.split(|c: char| c == ',' || c == ';' || c.is_whitespace()).filter(|entry| !entry.is_empty())
    }

    pub fn push_size(&mut self, size: Number) {
        self.runs.push((size, 1));
        self.len += 1;
    }

    /// Adds one entry: a size, or a size and a count as in `4.5x3`.
    pub fn push(&mut self, entry: &str, limits: Limits) -> Result<(), Error> {
        let refuse =
            |flaw| Error::from(Fault::Item { item: self.before + self.len, text: entry.into(), flaw });
        let (size, count) = entry.split_once(['x', 'X', '×']).unwrap_or((entry, "1"));
        let size = read_number(size).map_err(refuse)?;
        if !count.bytes().all(|byte| byte.is_ascii_digit()) || count.bytes().all(|byte| byte == b'0') {
            return Err(refuse(Flaw::NoCount));
        }
        let count = count.parse().unwrap_or(usize::MAX);
        limits.check_items(self.len.saturating_add(count))?;
        if size.rounded {
            self.rounded.extend(self.len..self.len + count);
        }
        self.runs.push((size.value, count));
        self.len += count;
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn sizes(&self) -> impl Iterator<Item = Number> + '_ {
        self.runs.iter().flat_map(|&(size, count)| std::iter::repeat_n(size, count))
    }
}

impl FromIterator<Number> for SizeList {
    fn from_iter<I: IntoIterator<Item = Number>>(sizes: I) -> Self {
        let runs: Vec<_> = sizes.into_iter().map(|size| (size, 1)).collect();
        Self { len: runs.len(), runs, ..Self::default() }
    }
}

/// Writes sizes with commas between them and repeats folded.
pub fn write_list(sizes: impl Iterator<Item = Number>) -> String {
    let mut text = String::new();
    let mut sizes = sizes.peekable();
    while let Some(size) = sizes.next() {
        let count = 1 + std::iter::from_fn(|| sizes.next_if_eq(&size)).count();
        size.spell(&mut text);
        if count > 1 {
            // Writing to a `String` cannot fail.
            let _ = write!(text, "x{count}");
        }
        text.push(',');
    }
    text.pop();
    text
}
