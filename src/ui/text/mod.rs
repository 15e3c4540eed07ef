//! The sentences that the page shows. No logic depends on their wording.
//!
//! Most sentences have a little [`markup`], and are drawn by `components::words::Prose`. A sentence that quotes
//! the user has none, and is drawn as plain text.

pub mod algorithms;
pub mod article_figures;
pub mod examples;
pub mod guarantee;
pub mod markup;
pub mod messages;
pub mod numbers;
pub mod open;
pub mod own_rule;
pub mod page;
pub mod picture;
pub mod play;
pub mod proof;
pub mod rules;
pub mod share;
pub mod steps;
#[cfg(test)]
mod tests;
