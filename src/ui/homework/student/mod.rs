//! An assignment as its student sees it: one question at a time, with no hints and no feedback.
//!
//! `questions.rs` draws it. `with_link.rs` keeps the answers in the browser and hands in a link. `in_platform.rs`
//! keeps them in a course platform, and sends it the score.

mod in_platform;
mod name_form;
mod platform;
mod questions;
mod storage;
mod with_link;

pub use in_platform::InPlatform;
pub use name_form::NameForm;
pub use with_link::WithLink;
