//! Sorts items by size. The standard library's sort cannot be stopped when the time runs out, and this one
//! can.

use crate::model::{Effort, Ticks};

/// A longer list is sorted by longer digits, within these limits.
const MIN_DIGIT_BITS: u32 = 4;
const MAX_DIGIT_BITS: u32 = 11;

/// The indices of `sizes`, with that of the largest size first. Equal sizes keep their order.
///
/// This is a radix sort. It sorts by one digit at a time, starting with the lowest, and each pass keeps the
/// order of sizes whose digits are equal. Bits in which all sizes agree need no pass.
pub fn indices_by_descending_size(sizes: &[Ticks], effort: &mut Effort) -> Option<Vec<usize>> {
    let digit_bits = sizes.len().max(1 << MIN_DIGIT_BITS).ilog2().min(MAX_DIGIT_BITS);
    let digit_mask = (1 << digit_bits) - 1;
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    let mut next_order = order.clone();
    let mut unsorted_bits = sizes.iter().fold(0, |differing, size| differing | (size ^ sizes[0]));
    while unsorted_bits != 0 {
        let shift = unsorted_bits.trailing_zeros();
        unsorted_bits &= !((digit_mask as Ticks) << shift);
        // The bits are inverted so that large sizes come first.
        let digit_of = |size: Ticks| !(size >> shift) as usize & digit_mask;

        // Count the sizes with each digit. Adding up the counts then gives the place where each digit starts.
        let mut next_place = vec![0; digit_mask + 2];
        for &size in sizes {
            next_place[digit_of(size) + 1] += 1;
        }
        for digit in 0..digit_mask {
            next_place[digit + 1] += next_place[digit];
        }

        for &index in &order {
            effort.try_spend(3)?;
            let place = &mut next_place[digit_of(sizes[index])];
            next_order[*place] = index;
            *place += 1;
        }
        std::mem::swap(&mut order, &mut next_order);
    }
    Some(order)
}
