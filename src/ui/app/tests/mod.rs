//! Tests of the document, which send actions as the page does.

use super::action::Action;
use super::document::{Document, Tab};
use crate::puzzle::Puzzle;
use crate::ui::browser::*;
use crate::ui::explore::Example;
use crate::ui::play::*;
use crate::ui::run::*;

mod cut_links;
mod editing;
mod kept_work;
mod links;
mod play;
mod saving;

const UNDO: Action = Action::Run(RunAction::Undo);
const REDO: Action = Action::Run(RunAction::Redo);
const CLEAR: Action = Action::Run(RunAction::Clear);

/// The document that this link opens. The link must be valid.
fn opened(fragment: &str) -> Document {
    let document = Document::blank().opening(Action::OpenLink(fragment.into()));
    assert_eq!(document.message, None, "{fragment}");
    document
}

/// The keys of a link in alphabetical order, without those that only show where it starts and ends.
fn keys_of(link: &str) -> Vec<String> {
    let mut keys: Vec<String> = link.split('&').filter(|pair| pair.contains('=')).map(String::from).collect();
    keys.sort();
    keys
}

/// Asserts that the document's link has these keys, and perhaps others.
#[track_caller]
fn assert_link_has(document: &Document, keys: &str) {
    let link = keys_of(&document.fragment());
    assert!(keys_of(keys).iter().all(|key| link.contains(key)), "{} lacks {keys}", document.fragment());
}

fn act(document: &mut Document, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        *document = document.after(action);
    }
}

/// The action of typing this text into the size field and sending it.
fn typed(text: &str) -> Action {
    Action::edit(Edit::AddTyped(text.into()))
}

fn seek(step: usize) -> Action {
    Action::edit(Edit::Seek(Moment::at(step)))
}

fn edit_rule(edit: RuleEdit) -> Action {
    Action::Play(PlayAction::EditRule(edit))
}

fn start_level(level: usize) -> Action {
    Action::Play(PlayAction::StartGame(PlayedGame::of_level(LEVELS[level]).game))
}

/// The sentence that the page shows about the last action.
fn message_text(document: &Document) -> String {
    let words =
        document.message.as_ref().map(|message| crate::ui::run::text::messages::message(message, None));
    words.unwrap_or_default()
}
