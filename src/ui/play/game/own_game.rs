//! The form that starts a game with any number of bins, capacity and target.

use yew::prelude::*;

use super::state::PlayedGame;
use super::text;
use crate::formats::in_plain_width;
use crate::game::Game;
use crate::model::Error;
use crate::ui::controls::{Button, Field, error_message};

#[derive(PartialEq, Properties)]
pub struct OwnGameProps {
    /// The game that the fields begin with.
    pub game: Game,
    pub onstart: Callback<Game>,
}

#[component]
pub fn OwnGame(OwnGameProps { game, onstart }: &OwnGameProps) -> Html {
    let bins = use_state(|| AttrValue::from(game.bins().to_string()));
    let capacity = use_state(|| AttrValue::from(game.capacity().to_string()));
    let target = use_state(|| AttrValue::from(game.target().to_string()));
    let last_error = use_state(|| None::<Error>);
    let search = {
        let bins = bins.clone();
        let capacity = capacity.clone();
        let target = target.clone();
        let last_error = last_error.setter();
        let onstart = onstart.clone();
        Callback::from(move |()| {
            let [bins, capacity, target] = [&bins, &capacity, &target].map(|typed| in_plain_width(typed));
            let started = PlayedGame::read_game(&bins, &capacity, &target).map(|game| onstart.emit(game));
            last_error.set(started.err());
        })
    };
    html! {
        <details class="card own-game">
            <summary>{ text::OWN_GAME_TITLE }</summary>
            <p class="aside">{ text::OWN_GAME }</p>
            <div class="row">
                for (label, typed) in [("Bins", bins), ("Capacity", capacity), ("Target", target)] {
                    <Field {label} value={&*typed} oninput={typed.setter()} onenter={&search} />
                }
                <Button label="Search" onclick={search} />
            </div>
            if let Some(error) = &*last_error {
                { error_message(error.to_string()) }
            }
        </details>
    }
}
