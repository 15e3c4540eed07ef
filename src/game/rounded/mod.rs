//! Finds algorithms for a few bins, by solving the *rounded game* of Lieskovský. `docs/game.md` has its rules.
//!
//! Sizes are real numbers there, but the algorithm sees only an item's *class*, which is its size rounded up,
//! and each bin's *level*, which is its load rounded up. An item raises a level by its class or by one less,
//! and the adversary chooses which. So a win of the algorithm holds for all sizes.
//!
//! Start reading at `volume.rs` for the moves, then `search.rs`, and then `writer.rs`, which makes a table of
//! the algorithm.

mod packings;
mod placing;
mod search;
mod volume;
mod writer;

pub use search::{RoundedSearch, least_memory};
pub use writer::TableStop;
