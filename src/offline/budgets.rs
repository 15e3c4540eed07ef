//! Checks the three budgets of the paper, which are the simplest proofs that items do not fit.
//!
//! On a scale where the capacity is 12, the items in one bin have a total size of at most 12, a total weight
//! of at most 13 and a total value of at most 3. Items that exceed one of these for all bins together do not
//! fit.

use super::refutation::Refutation;
use crate::model::{Effort, Scale, Ticks};

/// Whether some items stay within the budgets.
pub enum BudgetCheck {
    Within,
    Exceeded {
        /// Names the exceeded budget. If there are several, size goes before weight, and weight before value.
        refutation: Refutation,
        /// How many items, counted from the first, stay within all three budgets.
        items_within: usize,
    },
}

/// Compares the total size, weight and value of `items` with what `bins` bins can hold.
pub fn check(items: &[Ticks], bins: usize, scale: Scale, effort: &mut Effort) -> Option<BudgetCheck> {
    let size_budget = scale.of(12) * bins as Ticks;
    let weight_budget = scale.of(13) * bins as Ticks;
    let value_budget = 3 * bins;

    let mut size = 0;
    let mut weight = 0;
    let mut value = 0;
    let mut items_within = 0;
    for &item in items {
        effort.try_spend(2)?;
        size += item;
        weight += scale.weight(item);
        value += usize::from(scale.class(item).value());
        if size <= size_budget && weight <= weight_budget && value <= value_budget {
            items_within += 1;
        }
    }

    let refutation = if size > size_budget {
        Refutation::SizeBudget(size)
    } else if weight > weight_budget {
        Refutation::WeightBudget(weight)
    } else if value > value_budget {
        Refutation::ValueBudget(value)
    } else {
        return Some(BudgetCheck::Within);
    };
    Some(BudgetCheck::Exceeded { refutation, items_within })
}
