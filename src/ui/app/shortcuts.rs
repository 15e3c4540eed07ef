//! What each keyboard shortcut does to the document.

use yew::prelude::*;

use super::action::Action;
use super::document::{Document, Tab};
use crate::ui::browser::Shortcut;
use crate::ui::learn::LearnAction;
use crate::ui::run::{Edit, Moment, RunAction};

/// Carries out a shortcut, and returns whether it did anything.
pub fn run_shortcut(
    shortcut: Shortcut,
    document: &Document,
    send: &Callback<Action>,
    toggle_play: &Callback<()>,
) -> bool {
    if let Some(slide) = document.slide().filter(|_| shortcut != Shortcut::Escape) {
        // An embedded copy whose link names a section shows only that section's slides.
        let stands_alone = document.display.embed.is_some() && document.section.is_some();
        let next = slide.after(shortcut, stands_alone);
        return next.map(|next| send.emit(Action::Learn(LearnAction::ReadAt(next.position())))).is_some();
    }
    // In the article the keys scroll the page. Only an embedded section with a run of its own uses them for
    // steps.
    let is_reading = document.tab == Tab::Learn && document.display.embed.is_none();
    let workspace = document.workspace().filter(|_| !is_reading);
    let edit = |edit: Option<Edit>| edit.map(Action::edit);
    let action = match shortcut {
        Shortcut::Escape if document.message.is_some() => Some(Action::Run(RunAction::Dismiss)),
        Shortcut::Escape => (document.display.is_presenting && document.display.embed.is_none())
            .then_some(Action::Present(false)),
        Shortcut::Backward => edit(workspace.and_then(|shown| shown.previous_position())),
        Shortcut::Forward => edit(workspace.and_then(|shown| shown.next_position())),
        Shortcut::First => edit(workspace.map(|_| Edit::Seek(Moment::at(0)))),
        Shortcut::Last => edit(workspace.map(|_| Edit::Seek(Moment::at(usize::MAX)))),
        Shortcut::TogglePlay => return workspace.inspect(|_| toggle_play.emit(())).is_some(),
        _ if is_reading => None,
        Shortcut::Undo => Some(Action::Run(RunAction::Undo)),
        Shortcut::Redo => Some(Action::Run(RunAction::Redo)),
        Shortcut::Clear => Some(Action::Run(RunAction::Clear)),
    };
    action.map(|action| send.emit(action)).is_some()
}
