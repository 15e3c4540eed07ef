//! Online bins beside an offline packing of the same items.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::ui::components::controls::Tray;
use crate::ui::components::learn::exercise::{Exercise, Slider, TaskProps, Tone};
use crate::ui::components::picture::Picture;
use crate::ui::components::words::Plain;
use crate::ui::learn::regret::Regret;
use crate::ui::learn::trap::{self, Catch};
use crate::ui::picture::{Height, Scene};
use crate::ui::text::algorithms::describe;
use crate::ui::text::article::{frame, regret as regret_text, trap as trap_text};

fn titled(title: &'static str, scene: Rc<Scene>, onpick: Option<Callback<usize>>) -> Html {
    html! { <div><h3>{ title }</h3><Picture {scene} height={Height::OfBins(11)} {onpick} /></div> }
}

/// It is drawn to the same scale as the online bins.
fn offline(instance: &Rc<Instance>, placements: &[usize]) -> Html {
    titled(frame::OFFLINE, Scene::of_placements(instance, placements, 18.into(), false), None)
}

pub fn beside_offline(instance: &Rc<Instance>, algorithm: &Algorithm, placements: &[usize]) -> Html {
    let outcome = algorithm.run(instance, instance.len()).ok();
    html! {
        <div class="pair">
            { outcome.map(|outcome| titled(describe(algorithm).title, Scene::of_outcome(instance, &outcome), None)) }
            { offline(instance, placements) }
        </div>
    }
}

#[component]
pub fn RegretGame(&TaskProps { task }: &TaskProps) -> Html {
    let game = use_state(Regret::default);
    let onpick = Callback::from({
        let game = game.clone();
        move |bin| game.set(game.pick(bin))
    });
    let onrestart = Callback::from({
        let game = game.clone();
        move |()| game.set(game.again())
    });
    let (instance, size) = (game.instance(), game.next_size());
    let reply = match game.refused {
        Some(bin) => regret_text::no_room(&game, bin),
        None if size.is_none() => regret_text::result(&game),
        None => regret_text::NOT_YET.into(),
    };
    let tone = Tone::of(game.has_tried_both(), game.refused.is_some());
    let known = if size.is_none() { game.offline() } else { Vec::new() };
    html! {
        <Exercise {task} is_solved={game.has_tried_both()} {reply} {tone} {onrestart}>
            <Tray grid={instance.grid()} size={size.map(|size| i64::from(size).into())}>
                <Plain text={if size.is_some() { regret_text::PICK } else { regret_text::OVER }} />
            </Tray>
            <div class="pair">
                { titled(regret_text::YOURS, Scene::of_placements(&instance, &game.placements, 18.into(), false), Some(onpick)) }
                { offline(&instance, &known) }
            </div>
        </Exercise>
    }
}

#[component]
pub fn Trap(&TaskProps { task }: &TaskProps) -> Html {
    let size = use_state_eq(|| 50);
    let catch = trap::catch(*size);
    let tone = Tone::of(catch == Catch::Stuck, catch == Catch::BreaksGuarantee);
    html! {
        <Exercise
            {task}
            is_solved={catch == Catch::Stuck}
            reply={trap_text::reply(*size)}
            {tone}
        >
            { beside_offline(&trap::items(*size), super::algorithm("first-fit"), &trap::OFFLINE) }
            <Slider
                label={trap_text::SLIDER}
                range={trap::SIZES}
                value={*size}
                shown={frame::tenths(*size)}
                onslide={move |to| size.set(to)}
            />
        </Exercise>
    }
}
