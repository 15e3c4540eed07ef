mod editing;
mod keeping;
mod links;
mod play;

use super::*;
use crate::ui::text;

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

fn typed(text: &str) -> Action {
    Action::Edit(Edit::AddTyped(text.into()))
}

fn said(document: &Document) -> String {
    let words = document.message.as_ref().map(|message| text::messages::message(message, None));
    words.unwrap_or_default()
}
