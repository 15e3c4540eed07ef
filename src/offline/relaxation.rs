//! Gilmore and Gomory's lower bound on the number of bins, with an exact proof.
//!
//! The bound comes from a linear programme in which each way to fill a bin, called a *pattern*, may be used a
//! fractional number of times. There are too many patterns to list, so two steps alternate, which is known as
//! column generation. The simplex method solves the programme for the known patterns, which gives each kind
//! of item a price. Then the knapsack looks for new patterns whose items are worth more than one bin at those
//! prices.
//!
//! For the proof, the prices are rounded to whole *scores*, and the knapsack bounds what one bin can score.
//! If the items score more than all bins together can, they do not fit. That argument holds for any scores,
//! so no rounding error in the programme can make it wrong.

use fastrand::Rng;

use super::knapsack::{Knapsack, Pattern};
use super::problem::PackingProblem;
use super::simplex::{Simplex, SimplexResult};
use crate::model::{Effort, Ticks};

/// A number of bins that the programme has computed may be off by this much.
pub const BIN_TOLERANCE: f64 = 1e-4;
/// The score of an item whose price is one whole bin. The scores of 2,000,000 items still add up within 63
/// bits.
const FULL_BIN_SCORE: i64 = 1 << 40;
/// A pattern improves the programme if it scores above this, which is a full bin and a margin for rounding
/// errors.
const IMPROVING_SCORE: i64 = FULL_BIN_SCORE + (FULL_BIN_SCORE >> 27);
/// If the knapsack's exact search takes more work than this, a larger table is worth its cost.
const SMALL_TABLE_QUOTA: u64 = 300_000;
/// The most by which a pattern's cost is lowered from 1 to break ties.
const MAX_DISCOUNT: f64 = 1e-6;

/// The linear programme of a problem, with the patterns that have been found so far.
pub struct Relaxation<'a> {
    problem: &'a PackingProblem,
    pub simplex: Simplex,
    knapsack: Knapsack,
    /// Early prices swing wildly. So each price is moved this many quarters of the way towards the item's
    /// share of a bin by size. The number goes down by one whenever such prices yield no new pattern.
    smoothing_quarters: u8,
    random: Rng,
}

/// How far [`Relaxation::bins_needed`] goes on when it finds no proof.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SolveUntil {
    /// It goes on until no pattern improves the programme.
    Optimal,
    /// It stops as soon as the programme's solution fits into the bins.
    Fitting,
}

/// What the knapsack found for one set of scores.
struct Pricing {
    /// The scores prove that at least this many bins are needed.
    bins_needed: usize,
    /// These patterns would improve the programme.
    patterns: Vec<Pattern>,
}

impl<'a> Relaxation<'a> {
    pub fn new(problem: &'a PackingProblem) -> Self {
        Self {
            problem,
            simplex: fresh_simplex(problem, &problem.counts),
            knapsack: Knapsack::default(),
            smoothing_quarters: 3,
            random: Rng::with_seed(0),
        }
    }

    /// Returns a proven lower bound on the number of bins that `counts` items of each kind need. It returns
    /// as soon as that bound is above `bins`.
    ///
    /// The demand of the simplex must already be set to `counts`.
    pub fn bins_needed(
        &mut self,
        counts: &[usize],
        bins: usize,
        until: SolveUntil,
        effort: &mut Effort,
    ) -> Option<usize> {
        loop {
            if self.simplex.optimise(effort)? == SimplexResult::TooInexact {
                effort.spend(counts.len().pow(2));
                self.simplex = fresh_simplex(self.problem, counts);
                continue;
            }
            if until == SolveUntil::Fitting && self.simplex.bins_used() < bins as f64 + BIN_TOLERANCE {
                // Nothing has been proven, and zero is always a true lower bound.
                return Some(0);
            }

            let scores = self.scores();
            let total_score = scores.iter().zip(counts).map(|(score, &count)| score * count as i64).sum();
            self.knapsack.load(self.problem, counts, &scores, effort)?;
            let mut pricing = self.price_greedily(total_score, bins, effort)?;

            // The exact search is slow. It is worth its cost only if finding no pattern would be a proof.
            let bins_if_no_pattern = bins_for_score(total_score, IMPROVING_SCORE);
            if pricing.patterns.is_empty() && pricing.bins_needed <= bins && bins_if_no_pattern > bins {
                let Some(patterns) = self.search_exactly(effort) else {
                    // If only the search's own quota ran out, try again with a larger table.
                    effort.check_remaining()?;
                    self.knapsack.uses_large_table = true;
                    continue;
                };
                if patterns.is_empty() {
                    return Some(bins_if_no_pattern);
                }
                pricing.patterns = patterns;
            }

            let is_optimal = pricing.patterns.is_empty() && self.smoothing_quarters == 0;
            if pricing.bins_needed > bins || is_optimal {
                return Some(pricing.bins_needed);
            }
            if pricing.patterns.is_empty() {
                self.smoothing_quarters -= 1;
            }
            self.add_patterns(pricing.patterns);
        }
    }

    /// Smooths the current prices, and rounds them to a whole score for each kind.
    fn scores(&self) -> Vec<i64> {
        let smoothing = f64::from(self.smoothing_quarters) / 4.0;
        let score = |(&size, &price): (&Ticks, &f64)| {
            let share_by_size = size as f64 / self.problem.capacity as f64;
            let smoothed = price + smoothing * (share_by_size - price);
            ((smoothed * FULL_BIN_SCORE as f64) as i64).clamp(0, FULL_BIN_SCORE)
        };
        self.problem.sizes.iter().zip(&self.simplex.prices).map(score).collect()
    }

    /// Reads a lower bound off the knapsack's table. Unless that is already above `bins`, also looks for
    /// patterns in the quick way.
    fn price_greedily(&self, total_score: i64, bins: usize, effort: &mut Effort) -> Option<Pricing> {
        let bins_needed = bins_for_score(total_score, self.knapsack.upper_bound());
        let patterns = if bins_needed > bins {
            Vec::new()
        } else {
            self.knapsack.greedy_patterns_above(IMPROVING_SCORE, effort)?
        };
        Some(Pricing { bins_needed, patterns })
    }

    /// Looks for improving patterns in the way that misses none. With the small table, it gives up after a
    /// quota.
    fn search_exactly(&self, effort: &mut Effort) -> Option<Vec<Pattern>> {
        let quota = if self.knapsack.uses_large_table { u64::MAX } else { SMALL_TABLE_QUOTA };
        effort.with_quota(quota, |effort| self.knapsack.exact_patterns_above(IMPROVING_SCORE, effort))
    }

    /// Adds patterns to the programme, each with a tiny random discount that breaks ties between them.
    fn add_patterns(&mut self, patterns: Vec<Pattern>) {
        // The discounts of all bins together stay within the tolerance.
        let max_discount = (BIN_TOLERANCE / self.problem.bins as f64).min(MAX_DISCOUNT);
        self.simplex.add_patterns(patterns, &mut || 1.0 - max_discount * self.random.f64());
    }
}

/// The number of bins that a total score needs if no bin scores more than `most_per_bin`.
///
/// No item scores more than a bin can, so the result is at most the number of items and fits into a `usize`.
fn bins_for_score(total_score: i64, most_per_bin: i64) -> usize {
    (total_score as u64).div_ceil(most_per_bin.max(1) as u64) as usize
}

/// A programme for `counts` items of each kind, which knows only the patterns that hold a single kind.
fn fresh_simplex(problem: &PackingProblem, counts: &[usize]) -> Simplex {
    let mut simplex = Simplex::new(problem.kinds(), &|kind| problem.most_per_bin(kind));
    simplex.set_demand(counts);
    simplex
}
