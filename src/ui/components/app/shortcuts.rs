//! What each key does to the document.

use yew::prelude::*;

use crate::ui::hooks::Shortcut;
use crate::ui::store::{Action, Document, Edit, Moment, Tab};

/// Tells whether the shortcut did anything.
pub fn obey(
    shortcut: Shortcut,
    document: &Document,
    send: &Callback<Action>,
    toggle_play: &Callback<()>,
) -> bool {
    // In the article the keys are for scrolling, but for an embedded section with a run of its own.
    let is_reading = document.tab == Tab::Learn && document.display.embed.is_none();
    let workspace = document.workspace().filter(|_| !is_reading);
    let edit = |edit: Option<Edit>| edit.map(Action::Edit);
    let action = match shortcut {
        Shortcut::Escape if document.message.is_some() => Some(Action::Dismiss),
        Shortcut::Escape => (document.display.is_presenting && document.display.embed.is_none())
            .then_some(Action::Present(false)),
        Shortcut::Backward => edit(workspace.and_then(|shown| shown.backward())),
        Shortcut::Onward => edit(workspace.and_then(|shown| shown.onward())),
        Shortcut::First => edit(workspace.map(|_| Edit::Seek(Moment::at(0)))),
        Shortcut::Last => edit(workspace.map(|_| Edit::Seek(Moment::at(usize::MAX)))),
        Shortcut::TogglePlay => return workspace.inspect(|_| toggle_play.emit(())).is_some(),
        _ if is_reading => None,
        Shortcut::Undo => Some(Action::Undo),
        Shortcut::Redo => Some(Action::Redo),
        Shortcut::Clear => Some(Action::Clear),
    };
    action.map(|action| send.emit(action)).is_some()
}
