//! A search that follows the linear programme. The bins that it uses most are fixed, one after another. When the
//! rest no longer fits, the last ones are opened again. It proves a no only before any is fixed.

use fastrand::Rng;

use super::knapsack::Pattern;
use super::reason::Reason;
use super::relaxation::Relaxation;
use super::simplex::least;
use super::stint::Stint;
use super::stock::{Plan, Solution, Stock};

/// How often each pattern was chosen is counted in this many slots. A shared slot only bends the choice.
const SLOTS: usize = 4093;

/// A search that can be taken up again.
pub struct Dive<'a> {
    stock: &'a Stock,
    relaxation: Relaxation<'a>,
    /// Patterns, each with its number of bins.
    fixed: Vec<(Pattern, usize)>,
    /// The items and the bins that are not fixed.
    left: Vec<usize>,
    bins: usize,
    chosen: Vec<u8>,
    random: Rng,
}

impl<'a> Dive<'a> {
    pub fn new(stock: &'a Stock) -> Self {
        Self {
            stock,
            relaxation: Relaxation::new(stock),
            fixed: Vec::new(),
            left: stock.counts.clone(),
            bins: stock.bins,
            chosen: vec![0; SLOTS],
            random: Rng::with_seed(0),
        }
    }

    pub fn run(&mut self, stint: &mut Stint) -> Option<Solution> {
        while self.left.iter().any(|&count| count > 0) {
            let needed = self.relaxation.bins_needed(&self.left, self.bins, self.fixed.is_empty(), stint)?;
            if needed <= self.bins && self.bins > 0 {
                self.fix(stint);
            } else if self.fixed.is_empty() {
                return Some(Err(Reason::Scores(needed)));
            } else {
                self.reopen();
            }
            self.relaxation.simplex.demand(&self.left);
            stint.spend(self.left.len() * (10 + self.left.len() / 2));
        }
        Some(Ok(self.plan()))
    }

    /// Fixes the whole part of every use. If there is none, it fixes one bin that is used much and was seldom
    /// tried.
    fn fix(&mut self, stint: &mut Stint) {
        let (rows, bins) = (self.left.len(), self.bins);
        for row in 0..rows {
            self.fix_bins(Some(row), (self.relaxation.simplex.uses[row] + 1e-4) as usize, stint);
        }
        if self.bins == bins {
            let simplex = &self.relaxation.simplex;
            let slot = |row: usize| simplex.basis[row].pattern().map(slot);
            let key = |row: usize| Some(-simplex.uses[row] / (2.0 + f64::from(self.chosen[slot(row)?])));
            let row = least(rows, &key);
            if let Some(slot) = row.and_then(slot) {
                self.chosen[slot] = self.chosen[slot].wrapping_add(1);
            }
            self.fix_bins(row, 1, stint);
        }
    }

    /// Fixes up to `most` equal bins after the pattern of a row. Each of its places goes to the largest item left
    /// that it can take, and so does the room that remains.
    fn fix_bins(&mut self, row: Option<usize>, most: usize, stint: &mut Stint) {
        let none = Pattern::new();
        let places = row.map_or(Some(&none), |row| self.relaxation.simplex.basis[row].pattern());
        let (Some(places), most @ 1..) = (places, most.min(self.bins)) else { return };
        let (mut taken, mut room) = (vec![0; self.left.len()], self.stock.capacity);
        for &(mut kind, mut count) in places.iter().chain(&[(0, usize::MAX)]) {
            while count > 0 && kind < taken.len() {
                stint.spend(2);
                if taken[kind] < self.left[kind] && self.stock.sizes[kind] <= room {
                    (taken[kind], count, room) = (taken[kind] + 1, count - 1, room - self.stock.sizes[kind]);
                } else {
                    kind += 1;
                }
            }
        }
        let pattern: Pattern = taken.into_iter().enumerate().filter(|&(_, count)| count > 0).collect();
        let bins = pattern.iter().fold(most, |bins, &(kind, count)| bins.min(self.left[kind] / count));
        pattern.iter().for_each(|&(kind, count)| self.left[kind] -= bins * count);
        self.bins -= bins;
        self.fixed.push((pattern, bins));
    }

    /// Opens the last bins again: mostly a few, now and then nearly all.
    fn reopen(&mut self) {
        let share = self.random.f64();
        let more = (share * share * share * self.fixed.len() as f64) as usize;
        for (pattern, bins) in self.fixed.drain(self.fixed.len() - 1 - more..) {
            pattern.iter().for_each(|&(kind, count)| self.left[kind] += bins * count);
            self.bins += bins;
        }
    }

    fn plan(&self) -> Plan {
        let (mut plan, mut ranks, mut bin) = (vec![0; self.stock.items()], self.stock.starts.clone(), 0);
        for (pattern, bins) in &self.fixed {
            for _ in 0..*bins {
                for &(kind, count) in pattern {
                    plan[ranks[kind]..][..count].fill(bin);
                    ranks[kind] += count;
                }
                bin += 1;
            }
        }
        plan
    }
}

fn slot(pattern: &Pattern) -> usize {
    pattern.iter().fold(0, |slot, &(kind, count)| (slot * 1009 + kind * 31 + count) % SLOTS)
}
