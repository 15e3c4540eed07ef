//! The paper's algorithm, which never puts more than 18 into a bin if the items fit into bins of 12.
//!
//! To read the code beside the paper, open the files in this order:
//!
//! 1. `bin.rs` defines the size, the weight, the value and the type of a bin.
//! 2. `first_phase.rs` has one function for each rule of the first phase.
//! 3. `list.rs` puts the bins in order for the second phase.
//! 4. `second_phase.rs` has one function for each rule of the second phase.
//! 5. `engine.rs` runs the two phases one after the other.
//!
//! `packer.rs` and `packing.rs` are the public interface, and `proof/` applies the proof to a run that is stuck.

mod bin;
mod bins;
mod engine;
pub mod first_phase;
pub mod list;
mod packer;
mod packing;
mod pick;
pub mod proof;
mod rule;
pub mod second_phase;

pub use bin::{Bin, BinType};
pub use bins::Bins;
pub use engine::TwoPhase;
pub use list::{SecondPhaseList, in_blocks};
pub use packer::Packer;
pub use packing::{Packing, pack};
pub use pick::Pick;
pub use rule::{Decision, Phase, Rule};
