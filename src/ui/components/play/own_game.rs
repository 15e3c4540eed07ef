//! A game with any bins, capacity and target.

use yew::prelude::*;

use crate::formats::in_plain_width;
use crate::game::Game;
use crate::model::Error;
use crate::ui::components::controls::{Button, Field};
use crate::ui::components::words::Plain;
use crate::ui::store::Duel;
use crate::ui::text::play as text;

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
    let refusal = use_state(|| None::<Error>);
    let search = {
        let (bins, capacity, target) = (bins.clone(), capacity.clone(), target.clone());
        let (refusal, onstart) = (refusal.setter(), onstart.clone());
        Callback::from(move |()| {
            let [bins, capacity, target] = [&bins, &capacity, &target].map(|typed| in_plain_width(typed));
            refusal.set(Duel::read_game(&bins, &capacity, &target).map(|game| onstart.emit(game)).err())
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
            if let Some(error) = &*refusal {
                <p class="message error" role="alert"><Plain text={error.to_string()} /></p>
            }
        </details>
    }
}
