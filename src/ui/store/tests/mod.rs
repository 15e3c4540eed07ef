//! Tests of the document, which send actions as the page does.

mod editing;
mod links;
mod play;
mod saving;

use super::*;
use crate::ui::text;

/// The document that this link opens. The link must be valid.
fn opened(fragment: &str) -> Document {
    let document = Document::opened_by(Action::OpenLink(fragment.into()));
    assert_eq!(document.message, None, "{fragment}");
    document
}

fn act(document: &mut Document, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        *document = document.after(action);
    }
}

/// The action of typing this text into the size field and sending it.
fn typed(text: &str) -> Action {
    Action::Edit(Edit::AddTyped(text.into()))
}

/// The sentence that the page shows about the last action.
fn message_text(document: &Document) -> String {
    let words = document.message.as_ref().map(|message| text::messages::message(message, None));
    words.unwrap_or_default()
}
