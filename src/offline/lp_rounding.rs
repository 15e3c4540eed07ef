//! A search that rounds the solution of the linear programme (LP) to a real packing.
//!
//! The programme says how often to use each *pattern*, which is a way to fill a bin, but its numbers are
//! fractions. The search *fixes* some bins: it fills them for real by the patterns that the programme uses
//! most. Then it solves the programme again for the items that are left. When those no longer fit, it empties
//! the last fixed bins and chooses differently.
//!
//! The search does not try every choice. So it proves that the items do not fit only if the programme shows
//! that while no bin is fixed.

use fastrand::Rng;

use super::knapsack::Pattern;
use super::problem::{Assignment, PackingProblem, Solution};
use super::refutation::Refutation;
use super::relaxation::{BIN_TOLERANCE, Relaxation, SolveUntil};
use super::simplex::index_of_least;
use crate::model::Effort;

/// The number of counters for how often patterns were tried. Two patterns may share a counter, which does no
/// more harm than a slightly worse choice.
const TRY_COUNTERS: usize = 4093;

/// Some fixed bins that all have the same contents.
struct FixedBins {
    pattern: Pattern,
    bins: usize,
}

/// The state of the search, which can be stopped and resumed.
pub struct LpRounding<'a> {
    problem: &'a PackingProblem,
    relaxation: Relaxation<'a>,
    /// The fixed bins, in the order in which they were fixed.
    fixed: Vec<FixedBins>,
    /// The number of items of each kind that are in no fixed bin.
    items_left: Vec<usize>,
    /// The number of bins that are not fixed.
    bins_left: usize,
    /// How often each pattern was rounded up, at the index that [`counter_of`] gives.
    times_tried: Vec<u8>,
    random: Rng,
}

impl<'a> LpRounding<'a> {
    pub fn new(problem: &'a PackingProblem) -> Self {
        Self {
            problem,
            relaxation: Relaxation::new(problem),
            fixed: Vec::new(),
            items_left: problem.counts.clone(),
            bins_left: problem.bins,
            times_tried: vec![0; TRY_COUNTERS],
            random: Rng::with_seed(0),
        }
    }

    /// Searches on from where the last call stopped. Returns `None` if the effort runs out.
    pub fn run(&mut self, effort: &mut Effort) -> Option<Solution> {
        let kinds = self.items_left.len();
        while self.items_left.iter().any(|&count| count > 0) {
            let until = if self.fixed.is_empty() { SolveUntil::Optimal } else { SolveUntil::Fitting };
            let bins_needed = self.relaxation.bins_needed(&self.items_left, self.bins_left, until, effort)?;
            if bins_needed <= self.bins_left && self.bins_left > 0 {
                self.fix_more_bins(effort);
            } else if self.fixed.is_empty() {
                return Some(Err(Refutation::Scores { bins_needed }));
            } else {
                self.unfix_last_bins();
            }
            self.relaxation.simplex.set_demand(&self.items_left);
            // A new demand updates the simplex's table, whose size grows with the square of the number of kinds.
            effort.spend(kinds * (10 + kinds / 2));
        }
        Some(Ok(self.assignment()))
    }

    /// Rounds the use of every pattern down, and fixes that many bins: a use of 2.6 gives two. If that fixes
    /// no bin at all, it rounds one use up instead.
    fn fix_more_bins(&mut self, effort: &mut Effort) {
        let bins_before = self.bins_left;
        for row in 0..self.problem.kinds() {
            let whole_uses = (self.relaxation.simplex.uses[row] + BIN_TOLERANCE) as usize;
            self.fix_bins(Some(row), whole_uses, effort);
        }
        if self.bins_left == bins_before {
            let row = self.choose_row_to_round_up();
            self.fix_bins(row, 1, effort);
        }
    }

    /// Chooses a row of the programme whose pattern is used much and was seldom tried, and counts this try.
    /// Returns `None` if no row has a pattern.
    fn choose_row_to_round_up(&mut self) -> Option<usize> {
        let simplex = &self.relaxation.simplex;
        let counter_of_row = |row: usize| simplex.basis[row].pattern().map(counter_of);
        let row = index_of_least(simplex.basis.len(), &|row| {
            let tries = f64::from(self.times_tried[counter_of_row(row)?]);
            Some(-simplex.uses[row] / (2.0 + tries))
        })?;
        let counter = &mut self.times_tried[counter_of_row(row)?];
        *counter = counter.wrapping_add(1);
        Some(row)
    }

    /// Fixes up to `most_bins` equal bins by the pattern in this row of the programme. With no row, it fills
    /// the bins with the largest items that fit.
    fn fix_bins(&mut self, row: Option<usize>, most_bins: usize, effort: &mut Effort) {
        let mut bins = most_bins.min(self.bins_left);
        if bins == 0 {
            return;
        }
        let suggested: &[(usize, usize)] = match row {
            Some(row) => match self.relaxation.simplex.basis[row].pattern() {
                Some(pattern) => pattern,
                None => return,
            },
            None => &[],
        };
        let pattern = self.fill_bin_like(suggested, effort);
        for &(kind, count) in &pattern {
            bins = bins.min(self.items_left[kind] / count);
        }
        for &(kind, count) in &pattern {
            self.items_left[kind] -= bins * count;
        }
        self.bins_left -= bins;
        self.fixed.push(FixedBins { pattern, bins });
    }

    /// Fills one bin from the items that are left, as nearly as possible like the `suggested` pattern.
    ///
    /// Where the pattern asks for a kind that has run out, the next smaller item takes that place. Any room
    /// that remains then goes to the largest items that fit.
    fn fill_bin_like(&self, suggested: &[(usize, usize)], effort: &mut Effort) -> Pattern {
        /// This last entry asks for any number of items, of the largest kind or any smaller one.
        const ANYTHING_THAT_FITS: (usize, usize) = (0, usize::MAX);

        let mut taken = vec![0; self.items_left.len()];
        let mut room = self.problem.capacity;
        for &(mut kind, mut wanted) in suggested.iter().chain(&[ANYTHING_THAT_FITS]) {
            while wanted > 0 && kind < taken.len() {
                effort.spend(2);
                if taken[kind] < self.items_left[kind] && self.problem.sizes[kind] <= room {
                    taken[kind] += 1;
                    wanted -= 1;
                    room -= self.problem.sizes[kind];
                } else {
                    kind += 1;
                }
            }
        }
        taken.into_iter().enumerate().filter(|&(_, count)| count > 0).collect()
    }

    /// Empties a random number of the bins that were fixed last: usually a few, and now and then nearly all.
    fn unfix_last_bins(&mut self) {
        // The cube of a random number between 0 and 1 is usually small.
        let random = self.random.f64();
        let share = random * random * random;
        let entries = 1 + (share * self.fixed.len() as f64) as usize;
        for FixedBins { pattern, bins } in self.fixed.drain(self.fixed.len() - entries..) {
            for (kind, count) in pattern {
                self.items_left[kind] += bins * count;
            }
            self.bins_left += bins;
        }
    }

    /// The packing that the fixed bins make once they hold all items.
    fn assignment(&self) -> Assignment {
        let mut assignment = vec![0; self.problem.items()];
        let mut next_ranks = self.problem.first_ranks.clone();
        let mut bin = 0;
        for fixed in &self.fixed {
            for _ in 0..fixed.bins {
                for &(kind, count) in &fixed.pattern {
                    assignment[next_ranks[kind]..][..count].fill(bin);
                    next_ranks[kind] += count;
                }
                bin += 1;
            }
        }
        assignment
    }
}

/// Hashes a pattern to the index of its counter of tries. The factors are arbitrary primes.
fn counter_of(pattern: &Pattern) -> usize {
    pattern.iter().fold(0, |hash, &(kind, count)| (hash * 1009 + kind * 31 + count) % TRY_COUNTERS)
}
