//! A low bin filled with items of one size, and a chart that grows as sizes are tried.

use yew::prelude::*;

use crate::ui::components::learn::exercise::{Exercise, Slider, Tone};
use crate::ui::components::learn::sketch::{Column, Sketch, Slab};
use crate::ui::components::picture::{Label, Rect};
use crate::ui::learn::floor::{SIZES, is_worst, low_bin};
use crate::ui::learn::{Tenths, class_of};
use crate::ui::picture::Area;
use crate::ui::text::article::classes as text;
use crate::ui::text::article::frame::tenths;

#[component]
pub fn Floor() -> Html {
    let tried = use_state(|| vec![*SIZES.start()]);
    let size = tried[tried.len() - 1];
    let chart = chart(&tried, size);
    let onslide = move |to| tried.set(tried.iter().copied().filter(|&size| size != to).chain([to]).collect());

    let mut column = Column::of(&low_bin(size)).line("strong", tenths(low_bin(size).size()));
    column.slabs.push(Slab { size, look: Some("ghost"), ..Slab::default() });
    html! {
        <Exercise
            task={text::TASK}
            is_solved={is_worst(size)}
            reply={text::reply(size)}
            tone={Tone::of(is_worst(size), false)}
        >
            <div class="pair uneven">
                <div>
                    <h4>{ text::LOW_BIN }</h4>
                    <Sketch
                        name={text::LOW_BIN}
                        columns={vec![column]}
                        levels={&[40, 60][..]}
                        top=120
                        height=16
                    />
                </div>
                <div><h4>{ text::CHART }</h4>{ chart }</div>
            </div>
            <Slider label={text::SLIDER} range={SIZES} value={size} shown={tenths(size)} {onslide} />
        </Exercise>
    }
}

/// All sizes appear once the worst has been found.
fn chart(tried: &[Tenths], current: Tenths) -> Html {
    let (x, y) = (|size: Tenths| 28 + (size - SIZES.start()) * 4, |load: Tenths| 140 - load * 2);
    let shows_all = tried.iter().any(|&size| is_worst(size));
    let bar = |size| {
        let top = y(low_bin(size).size());
        let class = classes!("bar", class_of(size).name(), (size == current).then_some("current"));
        html! { <g {class}><Rect area={Area { x: x(size) - 1, y: top, width: 3, height: y(0) - top }} radius=1 /></g> }
    };
    html! {
        <svg class="picture chart" viewBox="0 0 240 182" role="img" aria-label={text::CHART}>
            { for SIZES.filter(|size| shows_all || tried.contains(size)).map(bar) }
            <g class="axis">
                for load in [0, 40, 60] {
                    <path class={(load > 0).then_some("rim")} d={format!("M22 {}H235", y(load))} />
                    <Label x=17 y={y(load) + 4} text={tenths(load)} />
                }
            </g>
            for size in SIZES.step_by(10) { <Label x={x(size)} y=157 text={tenths(size)} /> }
            <Label class="type" x=128 y=177 text={text::AXIS} />
        </svg>
    }
}
