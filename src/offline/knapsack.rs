//! The knapsack problem: each kind of item has a score, and one bin is to be filled for the highest total
//! score.
//!
//! A proof that items do not fit relies on these answers, so everything here is computed in whole numbers.

use super::problem::PackingProblem;
use crate::model::{Effort, Ticks};

/// The contents of one bin, as pairs of a kind and a number of items. A kind may be listed more than once.
pub type Pattern = Vec<(usize, usize)>;

/// Limits on the size of the table, as powers of two.
struct TableLimits {
    /// The table has at most 2 to this power of columns.
    column_bits: u32,
    /// The table has roughly at most 2 to this power of entries.
    entry_bits: u32,
}

const SMALL_TABLE: TableLimits = TableLimits { column_bits: 11, entry_bits: 19 };
const LARGE_TABLE: TableLimits = TableLimits { column_bits: 14, entry_bits: 20 };

/// Some items of one kind that are taken or left together.
///
/// A kind is split into bundles of 1, 2, 4… items and a remainder. Ten items become bundles of 1, 2, 4 and 3,
/// and every count from 0 to 10 is the sum of some of those.
struct Bundle {
    kind: usize,
    count: usize,
    size: Ticks,
    score: i64,
}

/// A knapsack problem, with a table of upper bounds on the score. [`Knapsack::load`] sets the problem.
#[derive(Default)]
pub struct Knapsack {
    /// Set this to get a larger table, with tighter bounds, from the next load on.
    pub uses_large_table: bool,
    capacity: Ticks,
    bundles: Vec<Bundle>,
    /// The table has a row for each bundle and a column for each room. An entry is an upper bound on what
    /// that bundle and the later ones can score in that room. One more row, of zeros, stands for no bundles.
    table: Vec<i64>,
    columns: usize,
    /// If the capacity is too large to give each room a column, the table drops this many low bits of every
    /// size and room. Items that fit together still do after that, so the entries remain upper bounds. If no
    /// bits are dropped, the entries are exact.
    dropped_bits: u32,
}

impl Knapsack {
    /// Sets how many items of each kind there are and what each of them scores, and computes the table.
    pub fn load(
        &mut self,
        problem: &PackingProblem,
        counts: &[usize],
        scores: &[i64],
        effort: &mut Effort,
    ) -> Option<()> {
        self.capacity = problem.capacity;
        self.make_bundles(problem, counts, scores);
        self.resize_table();
        self.fill_table(effort)
    }

    fn make_bundles(&mut self, problem: &PackingProblem, counts: &[usize], scores: &[i64]) {
        self.bundles.clear();
        for kind in (0..problem.kinds()).filter(|&kind| scores[kind] > 0 && counts[kind] > 0) {
            let mut left = problem.most_per_bin(kind).min(counts[kind]);
            let mut count = 1;
            while left > 0 {
                let size = problem.volume(kind, count);
                let score = scores[kind] * count as i64;
                self.bundles.push(Bundle { kind, count, size, score });
                left -= count;
                count = left.min(2 * count);
            }
        }
    }

    /// Gives the table as many columns as its limits allow, and sets its last row to zero.
    fn resize_table(&mut self) {
        let limits = if self.uses_large_table { LARGE_TABLE } else { SMALL_TABLE };
        let rows = self.bundles.len() + 1;
        let column_bits = limits.column_bits.min(limits.entry_bits - rows.ilog2());
        let capacity_bits = self.capacity.ilog2() + 1;
        self.dropped_bits = capacity_bits.saturating_sub(column_bits);
        self.columns = (self.capacity >> self.dropped_bits) as usize + 1;
        self.table.resize(rows * self.columns, 0);
        self.table[(rows - 1) * self.columns..].fill(0);
    }

    /// Computes each row from the row below it: a bundle is either left out, or taken at the cost of some
    /// room.
    fn fill_table(&mut self, effort: &mut Effort) -> Option<()> {
        for (index, bundle) in self.bundles.iter().enumerate().rev() {
            effort.try_spend(20 + self.columns / 2)?;
            let (row, below) = self.table[index * self.columns..].split_at_mut(self.columns);
            let size = (bundle.size >> self.dropped_bits) as usize;
            // A room below the bundle's size cannot take the bundle.
            row[..size].copy_from_slice(&below[..size]);
            let entries = row[size..].iter_mut().zip(&below[size..]).zip(&*below);
            for ((best, &without_bundle), &beside_bundle) in entries {
                *best = without_bundle.max(beside_bundle + bundle.score);
            }
        }
        Some(())
    }

    /// An upper bound on what the bundles from `first_bundle` on can score in `room`.
    fn bound(&self, first_bundle: usize, room: Ticks) -> i64 {
        self.table[first_bundle * self.columns + (room >> self.dropped_bits) as usize]
    }

    /// An upper bound on the score of any bin.
    pub fn upper_bound(&self) -> i64 {
        self.bound(0, self.capacity)
    }

    /// The pattern of a bin that holds the bundles with these indices.
    fn pattern(&self, taken: &[usize]) -> Pattern {
        taken.iter().map(|&index| (self.bundles[index].kind, self.bundles[index].count)).collect()
    }

    /// Quickly finds some patterns that score above `threshold`. It may find none even though there are some.
    ///
    /// Each bundle in turn starts a bin, and a later bundle is added whenever the table promises more with it
    /// than without it.
    pub fn greedy_patterns_above(&self, threshold: i64, effort: &mut Effort) -> Option<Vec<Pattern>> {
        let mut patterns = Vec::new();
        let mut taken = Vec::new();
        for first in 0..self.bundles.len() {
            let mut room = self.capacity;
            let mut score = 0;
            taken.clear();
            for (index, bundle) in self.bundles.iter().enumerate().skip(first) {
                effort.try_spend(2)?;
                let to_beat = if index == first { threshold } else { self.bound(index + 1, room) };
                if bundle.size <= room && bundle.score + self.bound(index + 1, room - bundle.size) > to_beat {
                    room -= bundle.size;
                    score += bundle.score;
                    taken.push(index);
                } else if index == first || to_beat == 0 {
                    // Either no good bin starts with this bundle, or no later bundle fits.
                    break;
                }
            }
            if score > threshold {
                patterns.push(self.pattern(&taken));
            }
        }
        Some(patterns)
    }

    /// Finds patterns that score above `threshold`, each better than the last, by branch and bound. An empty
    /// list proves that there is no such pattern.
    ///
    /// Once the search has one pattern, it goes on only for about as long as the table took to compute.
    pub fn exact_patterns_above(&self, threshold: i64, effort: &mut Effort) -> Option<Vec<Pattern>> {
        let mut patterns = Vec::new();
        let mut to_beat = threshold;
        let mut extra_steps = 1 + self.table.len() / 4;
        let mut taken = Vec::new();
        let mut room = self.capacity;
        let mut score = 0;
        // This is the next bundle to take or to leave.
        let mut index = 0;
        while extra_steps > 0 {
            effort.try_spend(3)?;
            if !patterns.is_empty() {
                extra_steps -= 1;
            }
            if score > to_beat {
                to_beat = score;
                patterns.push(self.pattern(&taken));
            }
            // The table's last row is zero, so the search always turns back after the last bundle.
            let is_hopeless = score + self.bound(index, room) <= to_beat;
            if is_hopeless {
                // Put back the last bundle that was taken, and go on without it.
                let Some(last_taken) = taken.pop() else { break };
                index = last_taken;
                room += self.bundles[index].size;
                score -= self.bundles[index].score;
            } else if self.bundles[index].size <= room {
                taken.push(index);
                room -= self.bundles[index].size;
                score += self.bundles[index].score;
            }
            index += 1;
        }
        Some(patterns)
    }
}
