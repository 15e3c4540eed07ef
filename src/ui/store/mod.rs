//! The state of the page. Nothing here touches the browser.
//!
//! A [`Document`] holds everything that a link, a reload or undo must bring back. Components never change a
//! document. They send an [`Action`], and [`Document::after`] computes the next document. Start with
//! `document.rs`.

mod action;
mod address;
mod browser_history;
mod display;
mod document;
mod duel;
mod examples;
mod finished;
mod guarantee;
mod layers;
mod message;
mod own_rule;
mod play;
mod proof;
mod rejected_bins;
mod run;
mod session;
mod snapshot;
pub mod snippets;
#[cfg(test)]
mod tests;
mod undo;
mod workspace;

pub use crate::puzzle::Puzzle;
pub use action::{Action, Edit};
pub use display::{DisplayOptions, Embed, Panel, Theme};
pub use document::{Document, Tab};
pub use duel::{Duel, LEVELS, Turn};
pub use examples::{Example, Topic};
pub use finished::FinishedTasks;
pub use guarantee::GuaranteeStatus;
pub use layers::{ViewLayer, ViewLayers};
pub use message::{ActionError, Message};
pub use own_rule::{OwnRule, RULE_CHARS, RuleEdit, STARTERS, Trial};
pub use play::{Play, PlayerRole};
pub use proof::{ProofStage, largest_group, put_back_example, stages};
pub use run::{Moment, Run};
pub use workspace::{Score, SidePacking, Workspace};
