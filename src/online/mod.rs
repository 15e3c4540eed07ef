//! Online algorithms: the trait, a file or folder for each, and the list of them.

// What the algorithms share.
mod algorithm;
mod lineup;
mod units;

// The algorithms.
mod azar_regev;
mod evasive;
mod first_fit;
mod kellerer_kotov;
mod least_loaded;
mod two_bins;
mod two_phase;

// Running them by name.
mod catalogue;
mod outcome;

pub use algorithm::{Online, Placement};
pub use catalogue::{ALGORITHMS, Algorithm, pack_with};
pub use outcome::Outcome;
pub use two_phase::{
    Bin, BinType, Decision, List, Packer, Packing, Phase, Pick, Rule, TwoPhase, pack, proof,
};

#[cfg(test)]
mod tests;
