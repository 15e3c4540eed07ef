//! The online algorithms, which place each item for good before they see the next one.
//!
//! The paper's algorithm is in `two_phase/`. Every algorithm implements the trait in `algorithm.rs`, and has an
//! entry in `catalogue.rs`. `docs/rivals.md` describes the other algorithms, and says how to add one.

// What the algorithms share.
mod algorithm;
mod ordered_bins;
mod placement;
mod source_units;

// The algorithms.
mod azar_regev;
mod evasive;
mod first_fit;
mod kellerer_kotov;
mod least_loaded;
mod two_bins;
mod two_phase;
mod what_if;

// Running an algorithm by its name.
mod catalogue;
mod outcome;

pub use algorithm::Online;
pub use azar_regev::AzarRegevRule;
pub use catalogue::{ALGORITHMS, Algorithm, pack_with};
pub use evasive::{EvasiveRule, SituationNumber};
pub use kellerer_kotov::KellererKotovRule;
pub use outcome::Outcome;
pub use placement::{AnyRule, Placement};
pub use two_phase::{Bin, BinType, Decision, Packer, Packing, Phase, Pick, Rule, TwoPhase, pack, proof};
pub use two_phase::{SecondPhaseList, in_blocks};

#[cfg(test)]
pub mod tests;
