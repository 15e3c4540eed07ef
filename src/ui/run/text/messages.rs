//! What the page says after an action. These sentences may quote the user, so they have no markup.

use super::steps;
use crate::model::Instance;
use crate::ui::run::Message;
use crate::ui::words::markup;

/// The sentence for a message. `shown` is the instance on show.
pub fn message(message: &Message, shown: Option<&Instance>) -> String {
    match message {
        Message::Refused(refusal) => refusal.to_string(),
        Message::Replaced { step } => {
            format!("The new item took the place of all after item {step}. Undo brings them back.")
        }
        Message::Rounded => shown.and_then(Instance::rounding_notice).unwrap_or_default(),
        Message::Generated { seed } => format!("Full bins, cut into pieces and shuffled with seed {seed}."),
        Message::AboutLink(sentence) => (*sentence).into(),
        Message::ProgressReset => "All tasks and puzzles are open again.".into(),
        Message::Predicted { before, bin, is_right: true } => markup::plain(&steps::right_pick(before, *bin)),
        Message::Predicted { before, bin, is_right: false } => {
            markup::plain(&steps::wrong_pick(before, *bin))
        }
    }
}
