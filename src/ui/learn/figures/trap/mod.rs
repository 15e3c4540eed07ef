//! The figure "trap", in which the reader gets First Fit stuck.

pub mod outcome;
mod text;

use yew::prelude::*;

use self::outcome::{OFFLINE, SIZES, TrapOutcome, items, outcome};
use super::exercise::{Exercise, Slider, TaskProps, Tone};
use super::online_and_offline::beside_offline;
use crate::ui::learn::text::tenths;

/// The reader looks for a size on which First Fit gets stuck.
#[component]
pub fn TrapFigure(&TaskProps { task }: &TaskProps) -> Html {
    let size = use_state_eq(|| 50);
    let outcome = outcome(*size);
    let tone = Tone::of(outcome == TrapOutcome::Stuck, outcome == TrapOutcome::BreaksGuarantee);
    html! {
        <Exercise
            {task}
            is_solved={outcome == TrapOutcome::Stuck}
            reply={text::reply(*size)}
            {tone}
        >
            { beside_offline(&items(*size), super::algorithm("first-fit"), &OFFLINE) }
            <Slider
                label={text::SLIDER}
                range={SIZES}
                value={*size}
                shown={tenths(*size)}
                onslide={move |to| size.set(to)}
            />
        </Exercise>
    }
}
