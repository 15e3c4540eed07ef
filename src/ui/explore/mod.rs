//! The Explore tab, which runs the paper's algorithm on the user's items.

mod cards;
mod examples;
mod intro;
mod text;
mod view;

pub use examples::{Example, ExampleList};
pub use intro::use_intro;
pub use view::ExploreTab;
