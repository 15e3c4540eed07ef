//! The cards that stand beside the main picture, or under it in the compact layout.

mod budgets;
mod compare;
mod offline;
mod proof;
mod rules;
mod step;

pub use budgets::{BudgetsCard, VerdictLine};
pub use compare::{AlgorithmCard, CompareCards};
pub use offline::OfflineCard;
pub use proof::{ProofCard, bound_list};
pub use rules::{InvariantsCard, RulesCard};
pub use step::StepCard;
