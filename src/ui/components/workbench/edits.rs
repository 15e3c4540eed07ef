//! Undo, redo and clear.

use yew::prelude::*;

use crate::ui::components::controls::{Button, Icon};
use crate::ui::store::Action;

#[derive(PartialEq, Properties)]
pub struct EditsProps {
    pub can_undo: bool,
    pub can_redo: bool,
    pub can_clear: bool,
    /// A game has its own words for them.
    #[prop_or_default]
    pub is_game: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Edits(props: &EditsProps) -> Html {
    let offer =
        |is_possible: bool, action: Action| is_possible.then(|| props.send.reform(move |()| action.clone()));
    let (undo, clear) = if props.is_game { ("Take back", "Start again") } else { ("Undo", "Clear") };
    html! {
        <div class="edits">
            <Button
                label={undo}
                icon={(!props.is_game).then_some(Icon::Undo)}
                onclick={offer(props.can_undo, Action::Undo)}
            />
            <Button
                label="Redo"
                icon={(!props.is_game).then_some(Icon::Redo)}
                onclick={offer(props.can_redo, Action::Redo)}
            />
            <Button label={clear} onclick={offer(props.can_clear, Action::Clear)} />
        </div>
    }
}
