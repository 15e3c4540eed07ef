//! Sentences, and the links and pointers in them.

mod link;
mod markup;
mod prose;
mod spotlight;

pub use link::{FullPageLink, Link, Page};
pub use markup::Markup;
pub use prose::{Plain, Prose};
pub use spotlight::{Lights, Pointer, Spotlight};
