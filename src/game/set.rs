//! Sets of numbers that lie close together, as bits.

use std::ops::Range;

/// Word `n` stands for the numbers from `64 * n`. Only a span of words is stored; the others are zero.
#[derive(Default)]
pub struct Set {
    start: usize,
    words: Box<[u64]>,
}

impl Set {
    /// The numbers below `end`, as far as they lie in the words of `span`.
    pub fn below(end: usize, span: Range<usize>) -> Self {
        let word = |index: usize| !u64::MAX.unbounded_shl(end.saturating_sub(64 * index).min(64) as u32);
        Self { start: span.start, words: span.map(word).collect() }
    }

    /// The set with these words from word `start` on. Zeros at either end are not stored.
    pub fn from_words(start: usize, words: &[u64]) -> Self {
        let end = words.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1);
        let zeros = words[..end].iter().take_while(|&&word| word == 0).count();
        Self { start: start + zeros, words: words[zeros..end].into() }
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.words.len()
    }

    pub fn has(&self, member: usize) -> bool {
        self.words
            .get((member / 64).wrapping_sub(self.start))
            .is_some_and(|word| word >> (member % 64) & 1 == 1)
    }

    pub fn first(&self) -> Option<usize> {
        let index = self.words.iter().position(|&word| word != 0)?;
        Some(64 * (self.start + index) + self.words[index].trailing_zeros() as usize)
    }

    /// Visits in order the members that lie in the words of `span`.
    pub fn for_each(&self, span: Range<usize>, mut visit: impl FnMut(usize)) {
        for (index, &word) in (self.start.max(span.start)..).zip(&self.words[self.places(span)]) {
            let mut bits = word;
            while bits != 0 {
                visit(64 * index + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
    }

    /// Adds the members of `other` that lie in this set's span.
    pub fn add_all(&mut self, other: &Self) {
        let (mine, theirs) = (self.places(other.span()), other.places(self.span()));
        self.words[mine].iter_mut().zip(&other.words[theirs]).for_each(|(word, other)| *word |= other);
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.pairs(other).fold(0, |common, (word, other)| common | word & other) == 0
    }

    /// For a set that was made by [`Set::from_words`].
    pub fn is_subset(&self, other: &Self) -> bool {
        self.pairs(other).len() == self.words.len()
            && self.pairs(other).all(|(word, other)| word & !other == 0)
    }

    /// The words that both sets store, side by side.
    fn pairs<'a>(&'a self, other: &'a Self) -> impl ExactSizeIterator<Item = (&'a u64, &'a u64)> {
        self.words[self.places(other.span())].iter().zip(&other.words[other.places(self.span())])
    }

    /// Where the words of `span` are stored, as far as they are.
    fn places(&self, span: Range<usize>) -> Range<usize> {
        let place = |index: usize| index.saturating_sub(self.start).min(self.words.len());
        place(span.start)..place(span.end)
    }
}
