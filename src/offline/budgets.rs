//! The three budgets: size 12, weight 13 and value 3 to a bin.

use super::reason::Reason;
use super::stint::Stint;
use crate::model::{Scale, Ticks};

/// The first budget that `items` exceed, and how many of them stay within all three. The outer `None` is for a
/// stint that ends first.
pub fn exceeded(
    items: &[Ticks],
    bins: usize,
    scale: Scale,
    stint: &mut Stint,
) -> Option<Option<(Reason, usize)>> {
    let (size_budget, weight_budget) = (scale.of(12) * bins as Ticks, scale.of(13) * bins as Ticks);
    let (mut size, mut weight, mut value, mut within) = (0, 0, 0, 0);
    for &item in items {
        stint.spend(2)?;
        size += item;
        weight += scale.weight(item);
        value += usize::from(scale.class(item).value());
        within += usize::from(size <= size_budget && weight <= weight_budget && value <= 3 * bins);
    }
    let reason = if size > size_budget {
        Reason::Size(size)
    } else if weight > weight_budget {
        Reason::Weight(weight)
    } else {
        Reason::Value(value)
    };
    Some((within < items.len()).then_some((reason, within)))
}
