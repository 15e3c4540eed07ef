//! What travels between the page and the worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Job;
use crate::formats::{Choice, Preview};
use crate::game::{Game, Move, Reply};
use crate::model::Instance;
use crate::offline::Survey;

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Do the first `step` items keep the guarantee?
    Guarantee { instance: Rc<Instance>, step: usize },
    /// What does the adversary send after these moves?
    Reply { game: Game, moves: Vec<Move> },
    /// How can this file be read?
    Read {
        #[serde(with = "serde_bytes")]
        file: Vec<u8>,
        choice: Choice,
    },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    /// What is known so far, and whether that is the worker's last word.
    Guarantee {
        survey: Survey,
        is_last: bool,
    },
    /// The adversary has looked at this many positions, and goes on.
    Searching(u64),
    /// [`Reply::Unknown`] means that the game is too large to search.
    Reply(Reply),
    Read(Rc<Preview>),
    /// The worker's code did not load, or it ran out of memory.
    Failed,
}

impl Job for Request {
    const MODULE: &str = "work";

    type Response = Response;

    fn failed() -> Response {
        Response::Failed
    }

    fn items(&self) -> usize {
        match self {
            Self::Guarantee { step, .. } => *step,
            Self::Reply { .. } | Self::Read { .. } => 0,
        }
    }
}

/// A request to the second build of the module, which has the feature `workbook` and is much larger.
#[derive(Serialize)]
#[serde(transparent)]
pub struct WithWorkbooks(pub Request);

impl Job for WithWorkbooks {
    const MODULE: &str = "workbook";

    type Response = Response;

    fn failed() -> Response {
        Response::Failed
    }
}
