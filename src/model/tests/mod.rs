mod fit_index;
mod generate;
mod grid;
mod list;
mod number;

use super::{Instance, Number};

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

/// An instance of 8 bins.
fn instance(capacity: &str, items: &str) -> Instance {
    Instance::from_list(8, number(capacity), items).unwrap()
}

/// `whole` and a little more: a 1 at this many places after the point.
fn just_over(whole: i32, places: usize) -> String {
    format!("{whole}.{:0places$}", 1)
}
