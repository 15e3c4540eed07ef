//! What the page has to tell the user after an action, as data. `text::messages` words it.

use super::Run;
use crate::model::Error;

#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    Refused(Refusal),
    /// An item was added at this step, in place of those that had not yet arrived.
    Replaced {
        step: usize,
    },
    /// Some sizes of the instance on show had to be rounded.
    Rounded,
    Generated {
        seed: u64,
    },
    ProgressReset,
    /// The user predicted a bin, or none, for the item that follows this run.
    Predicted {
        before: Run,
        bin: Option<usize>,
        is_right: bool,
    },
}

/// Why an action changed nothing.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    Input(Error),
    /// No item can follow this one, which fitted nowhere.
    RunIsOver {
        item: usize,
    },
    UnknownLesson(String),
    UnknownPuzzle(String),
    MalformedMove(String),
    /// The link names a step of the article, which has no items of its own.
    StepWithoutItems,
    StageZero,
}

impl Message {
    pub fn is_error(&self) -> bool {
        matches!(self, Self::Refused(_) | Self::Predicted { is_right: false, .. })
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}
