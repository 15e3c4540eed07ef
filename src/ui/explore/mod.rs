//! The Explore tab, which runs the paper's algorithm on the user's items.

mod cards;
mod examples;
mod intro;
mod show_menu;
mod text;
mod view;

pub use examples::{Example, ExampleList, Topic};
pub use intro::use_intro;
pub use view::ExploreTab;
