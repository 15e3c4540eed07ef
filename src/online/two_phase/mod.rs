//! The paper's algorithm. Begin with `first_phase.rs`, then `list.rs` and `second_phase.rs`.

mod bin;
mod bins;
mod design;
mod engine;
mod first_phase;
mod list;
mod packer;
mod packing;
mod pick;
pub mod proof;
mod rule;
mod second_phase;
pub mod what_if;

pub use bin::{Bin, BinType};
pub use engine::TwoPhase;
pub use list::{List, in_blocks};
pub use packer::Packer;
pub use packing::{Packing, pack};
pub use pick::Pick;
pub use rule::{Decision, Phase, Rule};
