//! A run of an algorithm on some items, which all three tabs show. It has its moments, its undo history, the state
//! of its guarantee, and its sentences. Start with `workspace.rs`.

mod action;
mod guarantee;
mod layers;
mod link_keys;
mod message;
mod packed;
mod proof_stages;
mod rejected_bins;
mod snapshot;
pub mod text;
mod undo;
mod workspace;

pub use action::{Edit, RunAction};
pub use guarantee::{GuaranteeStatus, use_guarantee};
pub use layers::{ViewLayer, ViewLayers};
pub use message::{ActionError, Message};
pub use packed::{Moment, Run};
pub use proof_stages::{ProofStage, largest_group, put_back_example, stages};
pub use snapshot::Snapshot;
pub use undo::{Direction, UndoHistory};
pub use workspace::{EditResult, Score, SidePacking, Workspace};
