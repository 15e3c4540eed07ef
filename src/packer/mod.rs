//! The algorithm: the first phase, the list with its blocks, and the two second phases.

mod engine;
mod first_phase;
mod fit_index;
mod list;
mod min_tree;
#[cfg(not(target_family = "wasm"))]
mod narrow_node;
mod node;
mod online;
mod packing;
mod pick;
mod rule;
mod second_phase;

pub use engine::Engine;
pub use fit_index::FitIndex;
pub use list::List;
pub use online::Packer;
pub use packing::{Packing, pack};
pub use pick::Pick;
pub use rule::{Decision, Phase, Rule};
