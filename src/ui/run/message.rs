//! What the page has to tell the user after an action, as data. The sentences are in `text::messages`.

use super::packed::Run;
use crate::model::Error;

/// Something to tell the user about the last action.
#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    Refused(ActionError),
    /// An item was added at this step, in place of those that had not yet arrived.
    Replaced {
        step: usize,
    },
    /// Some sizes of the instance on show had to be rounded.
    Rounded,
    /// Random items were made from this seed.
    Generated {
        seed: u64,
    },
    ProgressReset,
    /// Something about the link that has just been opened.
    AboutLink(&'static str),
    /// The user has predicted a bin, or none, for the item that follows the run `before`.
    Predicted {
        before: Run,
        bin: Option<usize>,
        is_right: bool,
    },
}

/// Why an action changed nothing.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ActionError {
    /// A size, a number of bins or a link could not be read.
    #[error(transparent)]
    Input(#[from] Error),
    #[error("Item {} fitted nowhere, so the run is over. Step back or undo to go on.", item + 1)]
    RunIsOver { item: usize },
    /// A key of the link has a value that cannot be used. The sentence names the key.
    #[error("{0}")]
    BadKey(String),
}

impl Message {
    /// Whether the message is shown in the colour of an error.
    pub fn is_error(&self) -> bool {
        matches!(self, Self::Refused(_) | Self::Predicted { is_right: false, .. })
    }
}
