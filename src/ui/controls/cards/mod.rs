//! The cards that more than one tab shows beside its picture.

mod algorithm;
mod offline;
mod proof;

pub use algorithm::AlgorithmCard;
pub use offline::{OfflineCard, VerdictLine};
pub use proof::ProofCard;
