//! The document: all that a link or undo needs, and one reducer for it. Nothing here touches the browser.

mod action;
mod address;
mod display;
mod document;
mod duel;
mod entry;
mod examples;
mod finished;
mod guarantee;
mod history;
mod layers;
mod message;
mod play;
mod proof;
mod run;
mod session;
mod snapshot;
pub mod snippets;
#[cfg(test)]
mod tests;
mod tried;
mod workspace;

pub use action::{Action, Edit};
pub use display::{Display, Embed, Panel, Theme};
pub use document::{Document, Tab};
pub use duel::{Duel, LEVELS, Turn};
pub use examples::{Example, Topic};
pub use finished::Finished;
pub use guarantee::Guarantee;
pub use layers::{Layer, Layers};
pub use message::{Message, Refusal};
pub use play::{Play, Puzzle, Role};
pub use proof::{Stage, example_of_tool, largest_group, stages};
pub use run::{Moment, Run};
pub use workspace::{Beside, Score, Workspace};
