//! One offline bin, to be made as heavy or as valuable as it can be.

use yew::prelude::*;

use crate::ui::components::controls::Button;
use crate::ui::components::learn::exercise::{Exercise, Tone};
use crate::ui::components::learn::sketch::{Column, Sketch};
use crate::ui::learn::offline_bin::Filling;
use crate::ui::learn::{Measure, Tenths, class_of};
use crate::ui::text::article::frame::{self, tenths};
use crate::ui::text::article::{Task, value, weight};

#[derive(PartialEq, Properties)]
pub struct OfflineBinProps {
    pub measure: Measure,
    pub task: Task,
}

#[component]
pub fn OfflineBin(&OfflineBinProps { measure, task }: &OfflineBinProps) -> Html {
    let state = use_state(|| Filling::new(measure));
    let (filling, set) = (Filling::clone(&state), Callback::from(move |next| state.set(next)));
    let by_value = measure == Measure::Value;
    let change_to = |next: Filling| set.reform(move |()| next.clone());
    let offer = |&size: &Tenths| {
        let class = classes!("supply", class_of(size).name());
        html! { <Button label={weight::add(size)} {class} onclick={change_to(filling.with(size))} /> }
    };
    let mut column = Column::of(&filling.bin).line("strong", frame::total(&filling.bin, Measure::Size));
    for slab in column.slabs.iter_mut().filter(|_| by_value) {
        slab.label = Some(value::with_pips(slab.size));
    }
    let reply = match filling.refused {
        Some(size) => weight::no_room(&filling.bin, size),
        None if filling.bin.0.is_empty() => weight::STILL_EMPTY.into(),
        None if by_value => value::reply(&filling),
        None => weight::reply(&filling),
    };
    html! {
        <Exercise
            {task}
            is_solved={filling.is_solved()}
            {reply}
            tone={Tone::of(filling.is_at_most(), filling.refused.is_some())}
        >
            <div class="pair filling">
                <Sketch
                    name={tenths(filling.bin.size())}
                    levels={&[60, 120][..]}
                    shows_weight={!by_value}
                    columns={vec![column.line("strong plus", frame::total(&filling.bin, measure))]}
                />
                <div class="supplies">
                    { for filling.supply().iter().map(offer) }
                    <Button label={weight::EMPTY_IT} class="wide" onclick={change_to(filling.emptied())} />
                </div>
            </div>
        </Exercise>
    }
}
