//! Tests of the model, and the helpers that they share.

pub mod brute_force;
mod fit_index;
mod generate;
mod grid;
mod number;
mod size_list;

use super::{Instance, Number};

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

/// An instance of 8 bins.
fn instance(capacity: &str, items: &str) -> Instance {
    Instance::from_list(8, number(capacity), items).unwrap()
}

/// A number just above `whole`, as text. For example, `just_over(6, 3)` is `6.001`.
fn just_over(whole: i32, places: usize) -> String {
    format!("{whole}.{:0places$}", 1)
}
