//! The sets of offline packings that the check carries along.
//!
//! A packing is an ascending list of loads, each below the capacity. A *rest* is a packing with one bin left
//! out, and a set of packings is stored as the set of all their rests. An item changes one bin and leaves a rest
//! as it is. So the packings after an item are those that have the new volume and one of the old rests.

use std::ops::Range;

use super::flaw::TableFlaw;
use super::rules::{Rules, take};

/// A set of rests, as a bit for each. It holds only rests that a packing of this volume can have.
pub struct Rests {
    volume: u16,
    /// The index of `words[0]` among the words for all rests.
    first_word: usize,
    words: Box<[u64]>,
}

impl Rests {
    /// Adds those rests of `other` that this set has words for.
    pub fn add_all(&mut self, other: &Self) {
        let first = self.first_word.max(other.first_word);
        let own_words = self.words.iter_mut().skip(first - self.first_word);
        for (word, other_word) in own_words.zip(other.words.iter().skip(first - other.first_word)) {
            *word |= other_word;
        }
    }

    pub fn bytes(&self) -> u64 {
        size_of_val(&*self.words) as u64
    }

    fn insert(&mut self, rest: usize) {
        self.words[rest / 64 - self.first_word] |= 1 << (rest % 64);
    }
}

/// All rests of one game, numbered in ascending order of their sums.
pub struct AllRests {
    bins: usize,
    capacity: u16,
    /// The sum of each rest's loads.
    sums: Vec<u16>,
    /// For each load of the missing bin and each rest, the numbers of all rests of the packing that they make.
    completions: Vec<u32>,
}

impl AllRests {
    /// Lists the rests. Their memory is taken from `memory`.
    pub fn new(rules: &Rules, memory: &mut u64) -> Result<Self, TableFlaw> {
        let Rules { bins, capacity, .. } = *rules;
        let count = u32::try_from(rules.lists(bins - 1, capacity - 1)).map_err(|_| TableFlaw::Memory)?;
        take(memory, u64::from(count) * (4 * bins as u64 * u64::from(capacity) + 100))?;

        let mut rests = ascending_lists(bins - 1, capacity - 1);
        rests.sort_by_key(|rest| rest.iter().sum::<u16>());
        let mut number_by_rank = vec![0; rests.len()];
        for (number, rest) in (0..).zip(&rests) {
            number_by_rank[rules.rank(rest)] = number;
        }
        let mut completions = Vec::with_capacity(usize::from(capacity) * rests.len() * bins);
        for load in 0..capacity {
            for rest in &rests {
                let mut packing = [rest, &[load][..]].concat();
                packing.sort_unstable();
                // Each swap brings the next bin to the front, where it is left out. The others stay in order.
                for bin in 0..bins {
                    packing.swap(0, bin);
                    completions.push(number_by_rank[rules.rank(&packing[1..])]);
                }
            }
        }
        Ok(Self { bins, capacity, sums: rests.iter().map(|rest| rest.iter().sum()).collect(), completions })
    }

    /// The set in which all bins are empty.
    pub fn start(&self) -> Rests {
        let mut start = self.none(0);
        start.insert(0);
        start
    }

    /// An empty set for packings of this volume.
    pub fn none(&self, volume: u16) -> Rests {
        let Range { start, end } = self.possible_at(volume);
        Rests { volume, first_word: start / 64, words: vec![0; end.div_ceil(64) - start / 64].into() }
    }

    /// All rests of the packings that have this volume and one of these rests.
    pub fn completed(&self, rests: &Rests, volume: u16) -> Rests {
        let possible = self.possible_at(volume);
        let mut all = self.none(volume);
        for index in 0..all.words.len() {
            let word_index = all.first_word + index;
            let mut left = word_index
                .checked_sub(rests.first_word)
                .and_then(|at| rests.words.get(at))
                .map_or(0, |&word| word);
            // A rest that is in the result already belongs to a packing that has been completed.
            while left & !all.words[index] != 0 {
                let bit = (left & !all.words[index]).trailing_zeros() as usize;
                left &= !(1 << bit);
                let rest = 64 * word_index + bit;
                if possible.contains(&rest) {
                    self.rests_of(rest, volume - self.sums[rest])
                        .iter()
                        .for_each(|&other| all.insert(other as usize));
                }
            }
        }
        all
    }

    /// The largest class whose floor fits into one of these packings, which must be completed. It is 0 if there
    /// are none.
    pub fn largest_class(&self, packings: &Rests) -> u16 {
        // The rest with the largest sum leaves out the lowest load.
        let Some(index) = packings.words.iter().rposition(|&word| word != 0) else { return 0 };
        let rest = 64 * (packings.first_word + index) + packings.words[index].ilog2() as usize;
        self.capacity - (packings.volume - self.sums[rest])
    }

    /// The rests that leave the missing bin a load of at least 0 and below the capacity.
    fn possible_at(&self, volume: u16) -> Range<usize> {
        self.sums.partition_point(|&sum| sum + self.capacity <= volume)
            ..self.sums.partition_point(|&sum| sum <= volume)
    }

    fn rests_of(&self, rest: usize, missing_load: u16) -> &[u32] {
        &self.completions[(usize::from(missing_load) * self.sums.len() + rest) * self.bins..][..self.bins]
    }
}

/// All ascending lists of this length with no entry above `most`.
fn ascending_lists(length: usize, most: u16) -> Vec<Vec<u16>> {
    let Some(shorter) = length.checked_sub(1) else { return vec![Vec::new()] };
    let ending_in =
        |last| ascending_lists(shorter, last).into_iter().map(move |list| [list, vec![last]].concat());
    (0..=most).flat_map(ending_in).collect()
}
