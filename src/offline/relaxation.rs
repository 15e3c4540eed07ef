//! Gilmore and Gomory's bound, by column generation, with an exact proof.
//!
//! The linear programme's prices become whole scores, and the knapsack finds the most that one bin can score.
//! If the items score more than all bins can, they do not fit. That holds for any scores, so no rounding error
//! in the programme can make it wrong.

use fastrand::Rng;

use super::knapsack::Knapsack;
use super::simplex::Simplex;
use super::stint::Stint;
use super::stock::Stock;

/// The score of a price of one bin. The scores of 2,000,000 items still add up within 63 bits.
const FULL: i64 = 1 << 40;
/// A pattern improves the programme if it scores above this.
const IMPROVING: i64 = FULL + (FULL >> 27);
/// Once branch and bound takes more work than this, a finer table pays for itself.
const COARSE_QUOTA: u64 = 300_000;

pub struct Relaxation<'a> {
    stock: &'a Stock,
    pub simplex: Simplex,
    knapsack: Knapsack,
    /// Early prices swing wildly. So they are pulled towards the sizes by this many quarters, for as long as
    /// that finds patterns.
    pull: u8,
    random: Rng,
}

impl<'a> Relaxation<'a> {
    pub fn new(stock: &'a Stock) -> Self {
        let (simplex, knapsack) = (start(stock, &stock.counts), Knapsack::default());
        Self { stock, simplex, knapsack, pull: 3, random: Rng::with_seed(0) }
    }

    /// Solves the programme for `counts`, which is its demand. Returns a proven number of bins that they need, as
    /// soon as that is above `bins`. Unless `is_thorough`, it also stops once the programme fits into `bins`.
    pub fn bins_needed(
        &mut self,
        counts: &[usize],
        bins: usize,
        is_thorough: bool,
        stint: &mut Stint,
    ) -> Option<usize> {
        loop {
            if !self.simplex.optimise(stint)? {
                stint.spend(counts.len().pow(2));
                self.simplex = start(self.stock, counts);
                continue;
            }
            if !is_thorough && self.simplex.bins() < bins as f64 + 1e-4 {
                return Some(0);
            }
            let scores = self.scores();
            let total: i64 = scores.iter().zip(counts).map(|(score, &count)| score * count as i64).sum();
            // No item scores more than a bin can, so this is at most the number of items.
            let needed = |most_in_a_bin: i64| (total as u64).div_ceil(most_in_a_bin.max(1) as u64) as usize;
            self.knapsack.load(self.stock, counts, &scores, stint)?;
            let mut proven = needed(self.knapsack.ceiling());
            let mut patterns =
                if proven > bins { Vec::new() } else { self.knapsack.suggestions(IMPROVING, stint)? };
            // The slow, exact answer is worth having only if it could be a proof.
            if patterns.is_empty() && proven <= bins && needed(IMPROVING) > bins {
                let quota = if self.knapsack.is_fine { u64::MAX } else { COARSE_QUOTA };
                let Some(found) = self.knapsack.above(IMPROVING, &mut stint.part(quota)) else {
                    stint.spend(0)?;
                    self.knapsack.is_fine = true;
                    continue;
                };
                patterns = found;
                proven = if patterns.is_empty() { needed(IMPROVING) } else { proven };
            }
            if proven > bins || patterns.is_empty() && self.pull == 0 {
                return Some(proven);
            }
            self.pull -= u8::from(patterns.is_empty());
            // All discounts together stay far below one bin.
            let discount = (1e-4 / self.stock.bins as f64).min(1e-6);
            self.simplex.add(patterns, &mut || 1.0 - discount * self.random.f64());
        }
    }

    fn scores(&self) -> Vec<i64> {
        let score = |(&size, price): (_, &f64)| {
            let pulled =
                price + f64::from(self.pull) / 4.0 * (size as f64 / self.stock.capacity as f64 - price);
            ((pulled * FULL as f64) as i64).clamp(0, FULL)
        };
        self.stock.sizes.iter().zip(&self.simplex.prices).map(score).collect()
    }
}

fn start(stock: &Stock, counts: &[usize]) -> Simplex {
    let mut simplex = Simplex::new(stock.kinds(), &|kind| stock.per_bin(kind));
    simplex.demand(counts);
    simplex
}
