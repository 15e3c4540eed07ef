//! The sizes that the ruler snaps to. Floats only say where they are drawn.

use crate::model::{Class, Grid, Number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stop {
    pub size: Number,
    /// Where it is picked, from 0 to 1. A size just over a class boundary stands a little further right.
    pub at: f64,
}

/// Round sizes, the class boundaries, and a size just over each boundary, in ascending order.
pub fn stops(grid: Grid) -> Vec<Stop> {
    let capacity = grid.capacity();
    let decimal = |digits: u32, exponent: i32| format!("{digits}e{exponent}").parse::<Number>().ok();
    let share = |size: Number| size.to_f64() / capacity.to_f64();

    // The largest of 1, 2 or 5 times a power of ten that cuts the capacity into 20 steps or more.
    let power = |term: i128| term.ilog10() as i32;
    let top = power(capacity.numerator()) - power(capacity.denominator());
    let steps = (top - 3..=top).rev().flat_map(|exponent| [5, 2, 1].map(|digit| (digit, exponent)));
    let fits =
        |&(digit, exponent): &(u32, i32)| decimal(20 * digit, exponent).is_some_and(|size| size <= capacity);
    let (digit, exponent) = steps.into_iter().find(fits).unwrap_or((1, top));

    let mut stops: Vec<Stop> = Vec::new();
    let mut round = (1..).map_while(|count| decimal(count * digit, exponent)).peekable();
    for (_, above, up_to) in Class::BANDS {
        let [low, high] = [above, up_to].map(|bound| grid.number(grid.scale().of(bound)));
        let fine = |count: u32| decimal(2 * count * digit, exponent - 2);
        let near = fine(1).map_or(0, |unit| (low.to_f64() / unit.to_f64()) as u32);
        let just_over = (near..near + 3).filter_map(fine).find(|&size| size > low && size < high);
        let mut from = low;
        if let Some(size) = just_over.filter(|_| above > 0) {
            stops.push(Stop { size, at: share(low) + JUST_OVER });
            from = size;
        }
        while let Some(size) = round.next_if(|&size| size < high) {
            if size > from {
                let last = stops.last().map_or(0.0, |stop| stop.at);
                stops.push(Stop { size, at: share(size).max(last + JUST_OVER / 2.0) });
            }
        }
        stops.push(Stop { size: high, at: share(high) });
    }
    stops
}

/// How far right of a boundary the size just over it is picked, as a share of the ruler.
const JUST_OVER: f64 = 0.013;
