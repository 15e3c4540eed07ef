//! The page's sentences. No logic reads them.
//!
//! Most are drawn by `components::Prose`, which knows the little [`markup`] in them. A sentence that quotes a
//! user is drawn as plain text.

pub mod algorithms;
pub mod article;
pub mod examples;
pub mod guarantee;
pub mod markup;
pub mod messages;
pub mod numbers;
pub mod open;
pub mod page;
pub mod picture;
pub mod play;
pub mod proof;
pub mod rules;
pub mod share;
pub mod steps;
#[cfg(test)]
mod tests;
