//! The proof, as data. `claims.rs` follows the article claim by claim, and `failure.rs` finds the paper's own cases.

mod bound;
mod budget;
pub mod claims;
mod failure;
mod invariants;
mod stuck;
#[cfg(test)]
pub mod tests;

pub use bound::{Bound, PutBack, Reason};
pub use budget::Budget;
pub use failure::{Exit, Failure, Part};
pub use invariants::Invariant;
pub use stuck::Stuck;
