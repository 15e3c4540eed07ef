//! The simplex method, for the linear programme of bin packing.
//!
//! A *pattern* is one way to fill a bin. The programme asks how often to use each pattern so that every item
//! has a place and the fewest bins are used, where a pattern may be used a fractional number of times. It has
//! a row for each kind of item, and a column for each pattern that is known so far.
//!
//! This file computes in floats, so what it finds is only ever used as a suggestion.

use super::knapsack::Pattern;
use crate::model::Effort;

/// A number below this is taken for rounding noise.
const NOISE: f64 = 1e-9;
/// Dividing by less than this would fill the inverse with rounding errors.
const LEAST_PIVOT: f64 = 1e-6;
/// A column's use counts as negative only if it is below this.
const NEGATIVE_USE: f64 = -10.0 * NOISE;
/// A pivot does not update a row whose rate is this close to zero.
const NEGLIGIBLE_RATE: f64 = NOISE * 1e-4;
/// With more columns than this for each row, the less promising columns are dropped.
const MAX_COLUMNS_PER_ROW: usize = 8;

/// Something that the programme can use to give items a place.
#[derive(Clone)]
pub enum LpColumn {
    /// A bin that is filled by this pattern. The cost is 1, or very slightly less to break ties between
    /// pivots.
    Bin { pattern: Pattern, cost: f64 },
    /// A place for an item of this kind is given to the next smaller kind, at no cost. These columns keep a
    /// smaller item's price from exceeding that of a larger one, and so the prices settle much sooner.
    Substitution { kind: usize },
}

impl LpColumn {
    /// The pattern, if this column is a bin.
    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Self::Bin { pattern, .. } => Some(pattern),
            Self::Substitution { .. } => None,
        }
    }

    fn cost(&self) -> f64 {
        match self {
            Self::Bin { cost, .. } => *cost,
            Self::Substitution { .. } => 0.0,
        }
    }

    /// The dot product of this column with `row`, which has an entry for each kind and then one more that is
    /// zero.
    fn dot(&self, row: &[f64]) -> f64 {
        match self {
            Self::Bin { pattern, .. } => pattern.iter().map(|&(kind, count)| row[kind] * count as f64).sum(),
            Self::Substitution { kind } => row[kind + 1] - row[*kind],
        }
    }

    /// How many bins one use of this column would save. Textbooks call the negative of this the reduced cost.
    fn saving(&self, prices: &[f64]) -> f64 {
        self.dot(prices) - self.cost()
    }
}

/// How [`Simplex::optimise`] ended.
#[derive(PartialEq, Eq)]
pub enum SimplexResult {
    /// No known column can improve the solution.
    Optimal,
    /// Rounding errors have built up so far that no pivot is possible. The caller must start afresh.
    TooInexact,
}

/// The state of the revised simplex method.
pub struct Simplex {
    /// All columns that may enter the basis.
    columns: Vec<LpColumn>,
    /// The columns that the current solution uses, one for each row.
    pub basis: Vec<LpColumn>,
    /// How often the current solution uses each column of the basis.
    pub uses: Vec<f64>,
    /// The share of a bin that one item of each kind costs. This is the dual solution.
    pub prices: Vec<f64>,
    /// The inverse of the basis matrix, row by row.
    inverse: Vec<Vec<f64>>,
}

impl Simplex {
    /// Starts with one pattern for each kind, which holds `most_per_bin(kind)` items of that kind alone.
    pub fn new(kinds: usize, most_per_bin: &dyn Fn(usize) -> usize) -> Self {
        let mut columns = Vec::new();
        let mut basis = Vec::new();
        let mut inverse = Vec::new();
        let mut prices = vec![0.0; kinds + 1];
        for kind in 0..kinds {
            let count = most_per_bin(kind);
            basis.push(LpColumn::Bin { pattern: vec![(kind, count)], cost: 1.0 });
            columns.push(basis[kind].clone());
            columns.push(LpColumn::Substitution { kind });
            prices[kind] = 1.0 / count as f64;
            inverse.push(vec![0.0; kinds + 1]);
            inverse[kind][kind] = prices[kind];
        }
        Self { columns, basis, uses: vec![0.0; kinds], prices, inverse }
    }

    /// Sets how many items of each kind need a place.
    pub fn set_demand(&mut self, counts: &[usize]) {
        // Ties between pivots can make the simplex method go in circles. So each count is raised by a tiny
        // amount that differs from kind to kind. The formula for that amount is arbitrary.
        let perturbed = |kind: usize| counts[kind] as f64 + (100 + kind * kind % 97) as f64 * NOISE;
        let demand: Vec<f64> = (0..counts.len()).map(perturbed).collect();
        for (uses, row) in self.uses.iter_mut().zip(&self.inverse) {
            *uses = dot(row, &demand);
        }
    }

    /// The number of bins that the current solution uses.
    pub fn bins_used(&self) -> f64 {
        let columns = self.basis.iter().zip(&self.uses);
        columns.filter(|(column, _)| column.pattern().is_some()).map(|(_, uses)| uses).sum()
    }

    /// Adds a column for each pattern, and asks `next_cost` for the cost of each.
    pub fn add_patterns(&mut self, patterns: Vec<Pattern>, next_cost: &mut dyn FnMut() -> f64) {
        if self.columns.len() > MAX_COLUMNS_PER_ROW * self.basis.len() {
            self.drop_poor_columns();
        }
        for pattern in patterns {
            self.columns.push(LpColumn::Bin { pattern, cost: next_cost() });
        }
    }

    /// Drops the columns that would save less than the average column.
    fn drop_poor_columns(&mut self) {
        let total_saving: f64 = self.columns.iter().map(|column| column.saving(&self.prices)).sum();
        let least_saving = (total_saving / self.columns.len() as f64).min(0.0) - NOISE;
        // Substitutions and bins of a single kind always stay, so that any demand can be met.
        let is_essential = |column: &LpColumn| column.pattern().is_none_or(|pattern| pattern.len() == 1);
        self.columns.retain(|column| is_essential(column) || column.saving(&self.prices) >= least_saving);
    }

    /// Finds the best solution that uses only the known columns.
    ///
    /// Each round is a *pivot*, in which one column enters the basis and another leaves. A change of the
    /// demand can make some uses negative. Pivots of the dual simplex method mend those first, and ordinary
    /// pivots follow.
    pub fn optimise(&mut self, effort: &mut Effort) -> Option<SimplexResult> {
        let work_to_scan = |column: &LpColumn| 2 + column.pattern().map_or(1, Vec::len);
        let work_per_round: usize = self.columns.iter().map(work_to_scan).sum();
        loop {
            effort.try_spend(work_per_round)?;
            let negative_row = self.most_negative_row(effort);
            let entering = match negative_row {
                Some(row) => self.column_to_mend(row),
                None => self.column_that_saves_most(),
            };
            let column = match entering {
                Some(index) => self.columns[index].clone(),
                None if negative_row.is_some() => return Some(SimplexResult::TooInexact),
                None => return Some(SimplexResult::Optimal),
            };
            // Each use of the entering column lowers the use of each column of the basis by its rate.
            let rates: Vec<f64> = self.inverse.iter().map(|row| column.dot(row)).collect();
            let Some(leaving_row) = negative_row.or_else(|| self.first_row_to_reach_zero(&rates)) else {
                return Some(SimplexResult::TooInexact);
            };
            self.pivot(leaving_row, column, &rates, effort);
        }
    }

    /// The row whose use is most negative for the length of its row of the inverse, if any use is negative.
    /// This choice is known as the steepest edge rule.
    fn most_negative_row(&self, effort: &mut Effort) -> Option<usize> {
        let rows = self.uses.len();
        let negative_rows = self.uses.iter().filter(|&&uses| uses < NEGATIVE_USE).count();
        effort.spend(negative_rows * rows / 3);
        index_of_least(rows, &|row| {
            let uses = self.uses[row];
            (uses < NEGATIVE_USE).then(|| -uses * uses / dot(&self.inverse[row], &self.inverse[row]))
        })
    }

    /// The column that raises the negative use of `row` at the least extra cost, if any column raises it.
    fn column_to_mend(&self, row: usize) -> Option<usize> {
        index_of_least(self.columns.len(), &|index| {
            let column = &self.columns[index];
            let rise = -column.dot(&self.inverse[row]);
            (rise > LEAST_PIVOT).then(|| {
                let extra_cost = (-column.saving(&self.prices)).max(0.0);
                (extra_cost + NOISE) / rise
            })
        })
    }

    /// The column with the greatest saving, if any column saves something.
    fn column_that_saves_most(&self) -> Option<usize> {
        index_of_least(self.columns.len(), &|index| {
            let saving = self.columns[index].saving(&self.prices);
            (saving > NOISE).then_some(-saving)
        })
    }

    /// The row whose use reaches zero first when the uses fall at these `rates`. This is the ratio test.
    fn first_row_to_reach_zero(&self, rates: &[f64]) -> Option<usize> {
        index_of_least(rates.len(), &|row| {
            (rates[row] > LEAST_PIVOT).then(|| (self.uses[row].max(0.0) + NOISE) / rates[row])
        })
    }

    /// Puts `column` into the basis at `row`, and updates the inverse, the uses and the prices to match.
    fn pivot(&mut self, row: usize, column: LpColumn, rates: &[f64], effort: &mut Effort) {
        let mut pivot_row = std::mem::take(&mut self.inverse[row]);
        for entry in &mut pivot_row {
            *entry /= rates[row];
        }
        let entering_uses = self.uses[row] / rates[row];
        let saving = column.saving(&self.prices);

        effort.spend(50 + 6 * rates.len());
        for (other_row, &rate) in rates.iter().enumerate() {
            if rate.abs() > NEGLIGIBLE_RATE {
                effort.spend(rates.len() / 4);
                subtract_multiple(&mut self.inverse[other_row], rate, &pivot_row);
                self.uses[other_row] -= rate * entering_uses;
            }
        }
        subtract_multiple(&mut self.prices, saving, &pivot_row);

        self.inverse[row] = pivot_row;
        self.uses[row] = entering_uses;
        self.basis[row] = column;
    }
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

/// Subtracts `factor` times `row` from `target`.
fn subtract_multiple(target: &mut [f64], factor: f64, row: &[f64]) {
    for (entry, subtracted) in target.iter_mut().zip(row) {
        *entry -= factor * subtracted;
    }
}

/// The index below `count` that has the least key. An index whose key is `None` is skipped.
pub fn index_of_least(count: usize, key: &dyn Fn(usize) -> Option<f64>) -> Option<usize> {
    let mut best_index = None;
    let mut least_key = f64::INFINITY;
    for index in 0..count {
        if let Some(key) = key(index)
            && key < least_key
        {
            best_index = Some(index);
            least_key = key;
        }
    }
    best_index
}
