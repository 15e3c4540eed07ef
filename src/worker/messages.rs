//! What travels between the page and a worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::formats::{ClassList, Preview};
use crate::game::{Game, Move, Reply};
use crate::model::{Error, Instance};
use crate::offline::GuaranteeReport;
use crate::worst::{Level, WorstCase, Yardsticks};

/// The WebAssembly modules that a worker can load. `index.html` lists them by these names.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Module {
    /// Answers every request but [`Request::WorstCase`].
    Work,
    /// The same, with the large code that opens workbooks.
    Workbook,
    /// Holds the interpreter for students' scripts, and answers only [`Request::WorstCase`].
    Script,
}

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
        reading: Option<String>,
        page: usize,
    },
    /// What is the worst case of this script?
    WorstCase { source: String, level: Level },
    /// What do a known rule and the best possible algorithm reach on this level?
    Yardsticks(Level),
    /// Who has handed in which link? Only [`Module::Workbook`] answers this.
    ClassList(#[serde(with = "serde_bytes")] Vec<u8>),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    /// What is known so far, and whether that is the worker's last word.
    Guarantee {
        report: GuaranteeReport,
        is_last: bool,
    },
    /// A search goes on. For a game this counts the positions so far, and for a worst case it is a percentage.
    Searching(u64),
    /// [`Reply::Unknown`] means that the game is too large to search.
    Reply(Reply),
    Read(Rc<Preview>),
    WorstCase(WorstCase),
    BadScript(Error),
    Yardsticks(Yardsticks),
    ClassList(Result<Rc<ClassList>, Error>),
    Failed(Failure),
}

/// Why a worker gave no answer. `www/shell` sends most of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Failure {
    #[error("A part of the demo could not be loaded. The page is trying again.")]
    Download,
    #[error("The demo has been updated. Reload the page.")]
    Outdated,
    #[error("This page’s policy does not allow the worker in which a rule runs. Open the full page.")]
    NoWorker,
    #[error("The rule was stopped, because it passed the limit of {seconds} seconds without an answer.")]
    Deadline { seconds: u32 },
    #[error("The rule was stopped, because it passed the limit of {megabytes} MB of memory.")]
    Memory { megabytes: u32 },
    #[error("The search broke down, perhaps because the browser ran out of memory.")]
    Crash,
}
