//! Applies the proof to one run, so that the page can show it on real numbers and the tests can check it.
//!
//! The theorem says that a run gets stuck only if its items exceed one of three budgets (`budget.rs`). `claims.rs`
//! follows the article's proof of that, claim by claim, on a run that `stuck.rs` describes. `failure.rs` finds the
//! case in which the paper's own proof ends, which is what the public API reports.

mod bound;
mod budget;
pub mod claims;
mod failure;
mod invariants;
mod stuck;
#[cfg(test)]
pub mod tests;

pub use bound::{Bound, BoundReason, PutBack};
pub use budget::Budget;
pub use failure::{Exit, Failure, Part};
pub use invariants::Invariant;
pub use stuck::Stuck;
