//! Tests that need more than the public API. The others are in `tests/core/files`.

mod choices;
mod export;
mod fuzz;
mod limits;
pub mod mutate;
#[path = "../../../tests/core/files/samples.rs"]
mod samples;
mod typed;
