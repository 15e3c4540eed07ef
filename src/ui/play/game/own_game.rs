//! The form that starts a game with any number of bins, capacity and target.

use yew::prelude::*;

use super::state::PlayedGame;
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
    let fields = [bins, capacity, target];
    let last_error = use_state(|| None::<Error>);
    let search = {
        let (fields, last_error, onstart) = (fields.clone(), last_error.setter(), onstart.clone());
        Callback::from(move |()| {
            let [bins, capacity, target] = fields.each_ref().map(|typed| in_plain_width(typed));
            let started = PlayedGame::read_game(&bins, &capacity, &target).map(|game| onstart.emit(game));
            last_error.set(started.err());
        })
    };
    html! {
        <details class="card own-game">
            <summary>{ "A game of your own" }</summary>
            <p class="aside">{ "The search finds out who wins. If the adversary does, you can play it." }</p>
            <div class="row">
                for (label, typed) in ["Bins", "Capacity", "Target"].into_iter().zip(fields) {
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
