//! The cards that more than one tab shows beside its picture.

mod algorithm;
mod offline;

pub use algorithm::AlgorithmCard;
pub use offline::{OfflineCard, verdict_line};
