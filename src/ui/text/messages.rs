//! What the page says after an action. These sentences may quote the user, so they have no markup.

use super::{markup, steps};
use crate::model::{Instance, quoted};
use crate::ui::article::Section;
use crate::ui::store::{ActionError, Message, Puzzle};

/// The sentence for a message. `shown` is the instance on show.
pub fn message(message: &Message, shown: Option<&Instance>) -> String {
    match message {
        Message::Refused(refusal) => refused(refusal),
        Message::Replaced { step } => {
            format!("The new item took the place of all after item {step}. Undo brings them back.")
        }
        Message::Rounded => shown.and_then(Instance::rounding_notice).unwrap_or_default(),
        Message::Generated { seed } => format!("Full bins, cut into pieces and shuffled with seed {seed}."),
        Message::ProgressReset => "All tasks and puzzles are open again.".into(),
        Message::Predicted { before, bin, is_right: true } => markup::plain(&steps::right_pick(before, *bin)),
        Message::Predicted { before, bin, is_right: false } => {
            markup::plain(&steps::wrong_pick(before, *bin))
        }
    }
}

/// Says why an action changed nothing.
fn refused(refusal: &ActionError) -> String {
    match refusal {
        ActionError::Input(error) => error.to_string(),
        ActionError::RunIsOver { item } => {
            format!("Item {} fitted nowhere, so the run is over. Step back or undo to go on.", item + 1)
        }
        ActionError::UnknownLesson(name) => format!(
            "The link’s “lesson” must be a number from 1 to 8, or one of {}, not {}.",
            Section::all().map(Section::name).collect::<Vec<_>>().join(", "),
            quoted(name)
        ),
        ActionError::UnknownPuzzle(name) => format!(
            "The link’s “puzzle” must be one of {}, not {}.",
            Puzzle::ALL.map(Puzzle::name).join(", "),
            quoted(name)
        ),
        ActionError::RuleTooLong => super::own_rule::too_long(),
        ActionError::MalformedMove(text) => {
            format!("A move is a size and a bin, as in 5:2, not {}.", quoted(text))
        }
        ActionError::StageZero => "The link’s “stage” counts from 1, so it cannot be 0.".into(),
        ActionError::StepWithoutItems => "The link has a “step”, but no items to step through.".into(),
    }
}

pub fn bad_seed(seed: &str) -> String {
    format!("The seed must be a whole number, not {}.", quoted(seed))
}
