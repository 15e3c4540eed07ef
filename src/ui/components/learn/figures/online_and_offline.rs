//! The figures that show online bins beside an offline packing of the same items: "regret", "trap" and "tight".

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::ui::article::opening_game::OpeningGame;
use crate::ui::article::trap::{self, TrapOutcome};
use crate::ui::components::controls::WaitingItem;
use crate::ui::components::learn::exercise::{Exercise, Slider, TaskProps, Tone};
use crate::ui::components::svg::Picture;
use crate::ui::components::words::Plain;
use crate::ui::picture::{PictureHeight, Scene};
use crate::ui::text::algorithms::describe;
use crate::ui::text::article_figures::{common, opening_game as game_text, trap as trap_text};

/// A picture under a title.
fn titled(title: &'static str, scene: Rc<Scene>, onpick: Option<Callback<usize>>) -> Html {
    html! { <div><h3>{ title }</h3><Picture {scene} height={PictureHeight::OfBins(11)} {onpick} /></div> }
}

/// An offline packing, drawn to the same scale as the online bins.
fn offline(instance: &Rc<Instance>, placements: &[usize]) -> Html {
    titled(common::OFFLINE, Scene::of_placements(instance, placements, 18.into()), None)
}

/// An algorithm's packing, beside the offline packing that `placements` gives.
pub fn beside_offline(instance: &Rc<Instance>, algorithm: &Algorithm, placements: &[usize]) -> Html {
    let outcome = algorithm.run(instance, instance.len()).ok();
    html! {
        <div class="pair">
            { outcome.map(|outcome| titled(describe(algorithm).title, Scene::of_outcome(instance, &outcome), None)) }
            { offline(instance, placements) }
        </div>
    }
}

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
        Some(bin) => game_text::no_room(&game, bin),
        None if size.is_none() => game_text::result(&game),
        None => game_text::NOT_YET.into(),
    };
    let tone = Tone::of(game.has_tried_both(), game.refused.is_some());
    let known = if size.is_none() { game.offline() } else { Vec::new() };
    html! {
        <Exercise {task} is_solved={game.has_tried_both()} {reply} {tone} {onrestart}>
            <WaitingItem grid={instance.grid()} size={size.map(|size| i64::from(size).into())}>
                <Plain text={if size.is_some() { game_text::PICK } else { game_text::OVER }} />
            </WaitingItem>
            <div class="pair">
                { titled(game_text::YOURS, Scene::of_placements(&instance, &game.placements, 18.into()), Some(onpick)) }
                { offline(&instance, &known) }
            </div>
        </Exercise>
    }
}

/// The reader looks for a size on which First Fit gets stuck.
#[component]
pub fn TrapFigure(&TaskProps { task }: &TaskProps) -> Html {
    let size = use_state_eq(|| 50);
    let outcome = trap::outcome(*size);
    let tone = Tone::of(outcome == TrapOutcome::Stuck, outcome == TrapOutcome::BreaksGuarantee);
    html! {
        <Exercise
            {task}
            is_solved={outcome == TrapOutcome::Stuck}
            reply={trap_text::reply(*size)}
            {tone}
        >
            { beside_offline(&trap::items(*size), super::algorithm("first-fit"), &trap::OFFLINE) }
            <Slider
                label={trap_text::SLIDER}
                range={trap::SIZES}
                value={*size}
                shown={common::tenths(*size)}
                onslide={move |to| size.set(to)}
            />
        </Exercise>
    }
}
