//! Sentences, and the links and pointers in them.

mod link;
mod prose;
mod spotlight;

pub use link::{FullPageLink, Link, Page};
pub use prose::{Plain, Prose};
pub use spotlight::{Lights, Pointer, Spotlight};
