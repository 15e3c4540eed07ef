//! The proof, as data: the budgets, the first phase's invariants, and the explanation of a failure.

mod argument;
mod budget;
mod failure;
mod invariants;
mod piles;
#[cfg(test)]
mod tests;

pub use argument::{Claim, Relation, Step};
pub use budget::Budget;
pub use failure::{Exit, Failure, Part};
pub use invariants::{Invariant, invariants};
pub use piles::{BlockPiles, Pile};
