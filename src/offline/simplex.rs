//! The linear programme: cover the items with the fewest bins, when a pattern may be used a fractional number
//! of times. It works in floats, so what it finds is only ever a suggestion.

use super::knapsack::Pattern;
use super::stint::Stint;

/// Anything smaller is taken for rounding noise.
const NOISE: f64 = 1e-9;
/// Dividing by less than this would spoil the inverse.
const LEAST_PIVOT: f64 = 1e-6;
/// Above this many columns for each row, the less promising ones are dropped.
const CROWDED: usize = 8;

#[derive(Clone)]
pub enum Column {
    /// A bin and its cost, which is 1 or a hair less, to break ties between pivots.
    Bin(Pattern, f64),
    /// The place of an item of this kind goes to the next smaller kind, for free. That keeps the prices in
    /// the order of the sizes, and they settle much sooner.
    Yield(usize),
}

impl Column {
    pub fn pattern(&self) -> Option<&Pattern> {
        if let Self::Bin(pattern, _) = self { Some(pattern) } else { None }
    }

    /// `row` has an entry for each kind, and a zero after them.
    fn times(&self, row: &[f64]) -> f64 {
        match self {
            Self::Bin(pattern, _) => pattern.iter().map(|&(kind, count)| row[kind] * count as f64).sum(),
            Self::Yield(kind) => row[kind + 1] - row[*kind],
        }
    }

    /// How many bins one use of it would save.
    fn saving(&self, prices: &[f64]) -> f64 {
        self.times(prices) - if let Self::Bin(_, cost) = self { *cost } else { 0.0 }
    }
}

/// The revised simplex method, with a dense inverse. There is a row for each kind.
pub struct Simplex {
    columns: Vec<Column>,
    pub basis: Vec<Column>,
    /// How often each column of the basis is used.
    pub uses: Vec<f64>,
    /// The dual solution: the share of a bin that an item of each kind costs.
    pub prices: Vec<f64>,
    inverse: Vec<Vec<f64>>,
}

impl Simplex {
    /// Starts from bins that each hold one kind, as many of it as `per_bin` says.
    pub fn new(kinds: usize, per_bin: &dyn Fn(usize) -> usize) -> Self {
        let (mut columns, mut basis, mut inverse) = (Vec::new(), Vec::new(), Vec::new());
        let mut prices = vec![0.0; kinds + 1];
        for kind in 0..kinds {
            basis.push(Column::Bin(vec![(kind, per_bin(kind))], 1.0));
            columns.push(basis[kind].clone());
            columns.push(Column::Yield(kind));
            prices[kind] = 1.0 / per_bin(kind) as f64;
            inverse.push(vec![0.0; kinds + 1]);
            inverse[kind][kind] = prices[kind];
        }
        Self { columns, basis, uses: vec![0.0; kinds], prices, inverse }
    }

    /// Sets how many items of each kind are to be covered. Each count is nudged, to break ties between pivots.
    pub fn demand(&mut self, counts: &[usize]) {
        let nudged = |kind: usize| counts[kind] as f64 + (100 + kind * kind % 97) as f64 * NOISE;
        let counts: Vec<f64> = (0..counts.len()).map(nudged).collect();
        self.uses.iter_mut().zip(&self.inverse).for_each(|(uses, row)| *uses = dot(row, &counts));
    }

    /// The bins that the current solution takes.
    pub fn bins(&self) -> f64 {
        self.basis.iter().zip(&self.uses).filter_map(|(column, uses)| column.pattern().map(|_| uses)).sum()
    }

    pub fn add(&mut self, patterns: Vec<Pattern>, cost: &mut dyn FnMut() -> f64) {
        if self.columns.len() > CROWDED * self.basis.len() {
            let total: f64 = self.columns.iter().map(|column| column.saving(&self.prices)).sum();
            let mean = (total / self.columns.len() as f64).min(0.0) - NOISE;
            // Bins of one kind stay, so that any demand can be met.
            let stays = |column: &Column| column.pattern().is_none_or(|pattern| pattern.len() == 1);
            self.columns.retain(|column| stays(column) || column.saving(&self.prices) >= mean);
        }
        patterns.into_iter().for_each(|pattern| self.columns.push(Column::Bin(pattern, cost())));
    }

    /// Finds the best use of the known columns. `Some(false)` means that rounding errors have taken over.
    pub fn optimise(&mut self, stint: &mut Stint) -> Option<bool> {
        let entries: usize = self.columns.iter().map(|column| 2 + column.pattern().map_or(1, Vec::len)).sum();
        loop {
            stint.spend(entries)?;
            // A new demand can leave uses below zero. The dual method mends those first, by steepest edge.
            let short = self.shortest(stint);
            let entering = least(self.columns.len(), &|index| {
                let column = &self.columns[index];
                let Some(row) = short else {
                    return Some(-column.saving(&self.prices)).filter(|&cost| cost < -NOISE);
                };
                let rate = -column.times(&self.inverse[row]);
                (rate > LEAST_PIVOT).then(|| ((-column.saving(&self.prices)).max(0.0) + NOISE) / rate)
            });
            let Some(entering) = entering else { return Some(short.is_none()) };
            let column = self.columns[entering].clone();
            let rates: Vec<f64> = self.inverse.iter().map(|row| column.times(row)).collect();
            let ratio = |row: usize| {
                (rates[row] > LEAST_PIVOT).then(|| (self.uses[row].max(0.0) + NOISE) / rates[row])
            };
            let Some(row) = short.or_else(|| least(rates.len(), &ratio)) else { return Some(false) };
            self.pivot(row, column, &rates, stint);
        }
    }

    fn shortest(&self, stint: &mut Stint) -> Option<usize> {
        let (rows, is_short) = (self.uses.len(), |uses: &&f64| **uses < -10.0 * NOISE);
        stint.spend(self.uses.iter().filter(is_short).count() * rows / 3);
        let norm = |row: usize| dot(&self.inverse[row], &self.inverse[row]);
        least(rows, &|row| self.uses.get(row).filter(is_short).map(|uses| -uses * uses / norm(row)))
    }

    fn pivot(&mut self, row: usize, column: Column, rates: &[f64], stint: &mut Stint) {
        let mut pivot = std::mem::take(&mut self.inverse[row]);
        pivot.iter_mut().for_each(|entry| *entry /= rates[row]);
        let subtract =
            |from: &mut [f64], times: f64| from.iter_mut().zip(&pivot).for_each(|(a, b)| *a -= times * b);
        let (uses, saving) = (self.uses[row] / rates[row], column.saving(&self.prices));
        stint.spend(50 + 6 * rates.len());
        for (other, &rate) in rates.iter().enumerate().filter(|(_, rate)| rate.abs() > NOISE * 1e-4) {
            stint.spend(rates.len() / 4);
            subtract(&mut self.inverse[other], rate);
            self.uses[other] -= rate * uses;
        }
        subtract(&mut self.prices, saving);
        (self.inverse[row], self.uses[row], self.basis[row]) = (pivot, uses, column);
    }
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

/// The index below `count` with the least key, among those that have one.
pub fn least(count: usize, key: &dyn Fn(usize) -> Option<f64>) -> Option<usize> {
    let (mut best, mut lowest) = (None, f64::INFINITY);
    for index in 0..count {
        if let Some(key) = key(index).filter(|&key| key < lowest) {
            (best, lowest) = (Some(index), key);
        }
    }
    best
}
