//! The timeline: a slider over the steps, drawn as the items in the order of their arrival.

use std::fmt::Write;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::Class;
use crate::ui::run::text::steps;
use crate::ui::run::{Moment, Run};
use crate::ui::words::Plain;

/// The timeline draws at most this many items, evenly chosen.
const BARS: usize = 120;
/// A short run keeps narrow bars, and so does not fill the strip.
const FEWEST_PLACES: usize = 24;

/// An SVG strip in which each bar takes 10 units, with an invisible slider laid over it. The item that broke the
/// guarantee gets a flag.
pub fn timeline(run: &Run, first_break: Option<usize>, onseek: &Callback<Moment>) -> Html {
    let step = run.step();
    let count = run.instance.len();
    let bars = count.min(BARS);
    let x = |step: usize| step * bars * 10 / count.max(1);
    let last_step = run.last_step;
    let oninput = onseek.reform(move |event: InputEvent| {
        let slider = event.target_unchecked_into::<HtmlInputElement>();
        // The slider is as long as the strip, which may be longer than the run.
        let step = last_step.min(slider.value_as_number() as usize);
        slider.set_value_as_number(step as f64);
        Moment::at(step)
    });
    html! {
        <div class="timeline">
            <div class="strip">
                <svg
                    viewBox={format!("0 0 {} 26", 10 * bars.max(FEWEST_PLACES))}
                    preserveAspectRatio="none"
                    aria-hidden="true"
                >
                    { item_bars(run, bars) }
                    if let Some(step) = run.second_phase_from {
                        <path class="divide" d={format!("M{} 0v26", x(step))} />
                    }
                    if let Some(item) = first_break {
                        <path class="flag" d={format!("M{} 26V-4h9l-3 3l3 3h-9", x(item) + 1)} />
                    }
                    if step < count { <path class="playhead" d={format!("M{} 0v26", x(step))} /> }
                </svg>
                <input
                    type="range"
                    aria-label="Step"
                    aria-valuetext={steps::arrived(step, count)}
                    min="0"
                    max={count.max(FEWEST_PLACES).to_string()}
                    value={step.to_string()}
                    {oninput}
                />
            </div>
            <small><Plain text={steps::arrived(step, count)} /></small>
        </div>
    }
}

/// Draws the bars as eight paths: one for each class, both for the items that have arrived and for those to
/// come.
fn item_bars(run: &Run, bars: usize) -> Html {
    let sizes = run.instance.ticks();
    let scale = run.instance.scale();
    let mut outlines: [[String; 4]; 2] = Default::default();
    for bar in 0..bars {
        let item = bar * sizes.len() / bars;
        let height = 3 + (sizes[item] as f64 / scale.of(12) as f64 * 21.0) as i32;
        let outline = &mut outlines[usize::from(item >= run.step())][scale.class(sizes[item]) as usize];
        let _ = write!(outline, "M{} 26v-{height}h8V26z", 10 * bar + 1);
    }
    html! {
        for (when, outlines) in ["past", "future"].into_iter().zip(outlines) {
            <g class={when}>
                for (class, d) in Class::ALL.into_iter().zip(outlines) { <path class={class.name()} {d} /> }
            </g>
        }
    }
}
