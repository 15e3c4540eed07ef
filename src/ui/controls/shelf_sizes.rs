//! Chooses the sizes that the shelf offers, for any capacity.

use crate::model::{Class, Grid, Number};

/// Round sizes up to the capacity, in ascending order. There are at most `most` of them, which is 10 or more.
pub fn round_sizes(grid: Grid, most: usize) -> Vec<Number> {
    let capacity = grid.capacity();
    // A step is 1, 2, 2.5 or 5 times a power of ten. The smallest step that gives few enough sizes wins.
    let power = magnitude(capacity);
    let mut steps =
        (power - 4..=power).flat_map(|exponent| [10, 20, 25, 50].map(|digits| (digits, exponent)));
    let is_coarse_enough =
        |&(digits, exponent): &(u32, i32)| decimal(most as u32 * digits, exponent) >= Some(capacity);
    let Some((digits, exponent)) = steps.find(is_coarse_enough) else { return vec![capacity] };

    let multiples = (1..).map_while(|count| decimal(count * digits, exponent));
    multiples.take_while(|&size| size < capacity).chain([capacity]).collect()
}

/// The sizes at which the classes end, and a size just over each of those.
pub fn boundary_sizes(grid: Grid) -> Vec<Number> {
    // For a capacity of 12, "just over" is the next multiple of 0.01.
    let exponent = magnitude(grid.capacity()) - 3;
    let mut sizes = Vec::new();
    for (_, above, up_to) in &Class::BANDS[1..] {
        let [boundary, end] = [*above, *up_to].map(|bound| grid.number(grid.scale().of(bound)));
        // The division is in floats and may be slightly off, so a few multiples are tried exactly.
        let near = decimal(1, exponent).map_or(0, |unit| (boundary.to_f64() / unit.to_f64()) as u32);
        let mut candidates = (near..near + 3).filter_map(|count| decimal(count, exponent));
        sizes.push(boundary);
        sizes.extend(candidates.find(|&size| boundary < size && size < end));
    }
    sizes
}

/// The exponent of the number's leading digit, give or take one.
fn magnitude(number: Number) -> i32 {
    number.numerator().ilog10() as i32 - number.denominator().ilog10() as i32
}

/// The number `digits` × 10 ^ `exponent`, if it can be held exactly.
fn decimal(digits: u32, exponent: i32) -> Option<Number> {
    format!("{digits}e{exponent}").parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shelf_offers_round_sizes_up_to_any_capacity() {
        let grid = |capacity: &str| Grid::new(capacity.parse().unwrap()).unwrap();
        let spelt = |sizes: Vec<Number>| crate::model::write_list(sizes.into_iter());
        assert_eq!(spelt(round_sizes(grid("12"), 12)), "1,2,3,4,5,6,7,8,9,10,11,12");
        assert_eq!(spelt(boundary_sizes(grid("12"))), "3,3.01,4,4.01,6,6.01,9,9.01");
        assert_eq!(spelt(boundary_sizes(grid("14"))), "3.5,3.51,14/3,4.67,7,7.01,10.5,10.51");
        for capacity in ["12", "1", "22/7", "2000/3", "1e-20", "999", "1e27", "0.30000000000000004", "1e-35"]
        {
            let sizes = round_sizes(grid(capacity), 28);
            assert!(sizes.is_sorted_by(|a, b| a < b) && sizes.len() <= 28, "{capacity}");
            assert_eq!(sizes.last(), Some(&capacity.parse().unwrap()));
        }
    }
}
