//! What stands beside a picture.

mod budgets;
mod compare;
mod offline;
mod proof;
mod rules;
mod step;

pub use budgets::{Budgets, VerdictLine};
pub use compare::{AlgorithmCard, Compare};
pub use offline::OfflineCard;
pub use proof::{ProofStory, bound_list};
pub use rules::{Invariants, Rules};
pub use step::StepCard;
