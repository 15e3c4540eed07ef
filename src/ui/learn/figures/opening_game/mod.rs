//! The figure "regret", which is the article's opening game.

pub mod game;
mod text;

use yew::prelude::*;

use self::game::OpeningGame;
use super::exercise::{Exercise, TaskProps, Tone};
use super::online_and_offline::{offline, titled};
use crate::ui::controls::WaitingItem;
use crate::ui::picture::Scene;
use crate::ui::words::Plain;

/// The reader places items into three bins, and then sees how they could have been packed.
#[component]
pub fn OpeningGameFigure(&TaskProps { task }: &TaskProps) -> Html {
    let game = use_state(OpeningGame::default);
    let onpick = Callback::from({
        let game = game.clone();
        move |bin| game.set(game.pick(bin))
    });
    let onrestart = Callback::from({
        let game = game.clone();
        move |()| game.set(game.restarted())
    });
    let instance = game.instance();
    let size = game.next_size();
    let reply = match game.refused {
        Some(bin) => text::no_room(&game, bin),
        None if size.is_none() => text::result(&game),
        None => text::NOT_YET.into(),
    };
    let tone = Tone::of(game.has_tried_both(), game.refused.is_some());
    let known = if size.is_none() { game.offline() } else { Vec::new() };
    html! {
        <Exercise {task} is_solved={game.has_tried_both()} {reply} {tone} {onrestart}>
            <WaitingItem grid={instance.grid()} size={size.map(|size| i64::from(size).into())}>
                <Plain text={if size.is_some() { text::PICK } else { text::OVER }} />
            </WaitingItem>
            <div class="pair">
                { titled(text::YOURS, Scene::of_placements(&instance, &game.placements, 18.into()), Some(onpick)) }
                { offline(&instance, &known) }
            </div>
        </Exercise>
    }
}
