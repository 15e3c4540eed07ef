//! What all sentences need: numbers for people, a little [`markup`], and the components that draw them.
//!
//! The sentences themselves are in the file `text.rs` of each feature. No logic depends on their wording. A sentence
//! that quotes the user has no markup, and is drawn as plain text.
//!
//! A browser's translation swaps text nodes for its own, after which Yew would update nodes that are gone. So an
//! element whose text changes has that text as its key, and is replaced whole. [`Prose`] and [`Plain`] do that.

mod highlight;
mod link;
pub mod markup;
pub mod numbers;
mod prose;
#[cfg(test)]
mod tests;

pub use highlight::{Highlight, HighlightContext, HighlightScope, Highlighter};
pub use link::{FullPageLink, PageContext, PageLink, use_new_tab, use_page};
pub use prose::{Plain, Prose};

pub const TITLE: &str = "Online bin stretching";
