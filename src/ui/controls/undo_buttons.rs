//! The buttons for undo, redo and clear.

use yew::prelude::*;

use super::button::Button;
use crate::ui::run::{RunAction, Workspace};

#[derive(PartialEq, Properties)]
pub struct UndoButtonsProps {
    pub can_undo: bool,
    pub can_redo: bool,
    pub can_clear: bool,
    /// In a game, the buttons read "Take back" and "Start again".
    #[prop_or_default]
    pub is_game: bool,
    pub send: Callback<RunAction>,
}

/// Undo and clear, and redo whenever there is something to redo.
#[component]
pub fn UndoButtons(props: &UndoButtonsProps) -> Html {
    let offer = |is_possible: bool, action: RunAction| {
        is_possible.then(|| props.send.reform(move |()| action.clone()))
    };
    let (undo, clear) = if props.is_game { ("Take back", "Start again") } else { ("Undo", "Clear") };
    html! {
        <div class="edits">
            if props.can_redo { <Button label="Redo" onclick={offer(true, RunAction::Redo)} /> }
            <Button label={undo} onclick={offer(props.can_undo, RunAction::Undo)} />
            <Button label={clear} onclick={offer(props.can_clear, RunAction::Clear)} />
        </div>
    }
}

/// The buttons for a workspace, enabled as far as its history and its items allow.
pub fn undo_buttons_of(workspace: &Workspace, send: &Callback<RunAction>) -> Html {
    html! {
        <UndoButtons
            can_undo={workspace.history.can_undo()}
            can_redo={workspace.history.can_redo()}
            can_clear={workspace.run.instance.len() > 0}
            {send}
        />
    }
}
