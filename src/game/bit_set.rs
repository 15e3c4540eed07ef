//! A set of numbers that lie close together, stored as one bit for each number.

use std::ops::Range;

/// The number of bits in a word.
pub const WORD_BITS: usize = 64;

/// A set of numbers. Word 0 has the bits for the numbers 0 to 63, word 1 those for 64 to 127, and so on.
///
/// Only a range of words is stored, which is called the set's *span*. All other words count as zero.
#[derive(Default)]
pub struct BitSet {
    /// The index of the word that is stored at `words[0]`.
    first_word: usize,
    words: Box<[u64]>,
}

impl BitSet {
    /// The set of those numbers below `end` that lie in the words of `span`. All words of `span` are stored.
    pub fn numbers_below(end: usize, span: Range<usize>) -> Self {
        let word_at = |index: usize| {
            let members = end.saturating_sub(WORD_BITS * index).min(WORD_BITS);
            !u64::MAX.unbounded_shl(members as u32)
        };
        Self { first_word: span.start, words: span.map(word_at).collect() }
    }

    /// The set that has these `words` from the index `first_word` on. Zeros at either end are not stored.
    pub fn from_words(first_word: usize, words: &[u64]) -> Self {
        let end = words.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1);
        let leading_zeros = words[..end].iter().take_while(|&&word| word == 0).count();
        Self { first_word: first_word + leading_zeros, words: words[leading_zeros..end].into() }
    }

    /// The indices of the words that are stored.
    pub fn span(&self) -> Range<usize> {
        self.first_word..self.first_word + self.words.len()
    }

    /// Estimates the memory that the set takes when it is shared, which needs two allocations.
    pub fn bytes(&self) -> usize {
        80 + size_of_val(&*self.words)
    }

    /// A number that is quick to compute, and that different sets seldom share.
    pub fn checksum(&self) -> u64 {
        self.words.iter().fold(self.first_word as u64, |sum, &word| sum.rotate_left(7).wrapping_add(word))
    }

    pub fn contains(&self, number: usize) -> bool {
        // For a word before the span, this wraps around to an index that is far too large.
        let index = (number / WORD_BITS).wrapping_sub(self.first_word);
        self.words.get(index).is_some_and(|word| (word >> (number % WORD_BITS)) & 1 == 1)
    }

    /// The smallest member, or `None` if the set is empty.
    pub fn smallest(&self) -> Option<usize> {
        let index = self.words.iter().position(|&word| word != 0)?;
        Some(WORD_BITS * (self.first_word + index) + self.words[index].trailing_zeros() as usize)
    }

    /// Visits the members that lie in the words of `span`, smallest first.
    pub fn for_each_in(&self, span: Range<usize>, mut visit: impl FnMut(usize)) {
        let first_index = self.first_word.max(span.start);
        for (index, &word) in (first_index..).zip(&self.words[self.stored_part(span)]) {
            let mut bits = word;
            while bits != 0 {
                visit(WORD_BITS * index + bits.trailing_zeros() as usize);
                // This clears the lowest bit that is set.
                bits &= bits - 1;
            }
        }
    }

    /// Adds those members of `other` that lie in this set's span.
    pub fn add_all(&mut self, other: &Self) {
        let own_part = self.stored_part(other.span());
        let other_part = other.stored_part(self.span());
        for (word, other_word) in self.words[own_part].iter_mut().zip(&other.words[other_part]) {
            *word |= other_word;
        }
    }

    /// Whether the two sets have no member in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.shared_words(other).all(|(word, other_word)| word & other_word == 0)
    }

    /// Whether every member of this set is in `other`.
    ///
    /// This set must store no zero words at its ends, which holds if [`BitSet::from_words`] made it.
    pub fn is_subset(&self, other: &Self) -> bool {
        let is_within_other_span = self.shared_words(other).len() == self.words.len();
        is_within_other_span && self.shared_words(other).all(|(word, other_word)| word & !other_word == 0)
    }

    /// For each index that lies in both spans, the word of this set and the word of `other`.
    fn shared_words<'a>(&'a self, other: &'a Self) -> impl ExactSizeIterator<Item = (&'a u64, &'a u64)> {
        let own_words = &self.words[self.stored_part(other.span())];
        let other_words = &other.words[other.stored_part(self.span())];
        own_words.iter().zip(other_words)
    }

    /// The part of `self.words` that lies in `span`.
    fn stored_part(&self, span: Range<usize>) -> Range<usize> {
        let stored_at = |index: usize| index.saturating_sub(self.first_word).min(self.words.len());
        stored_at(span.start)..stored_at(span.end)
    }
}
