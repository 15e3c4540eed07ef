//! All bins in a strip, for moving the window when they cannot all be drawn.

use std::fmt::Write;
use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::components::words::Plain;
use crate::ui::picture::{Layout, Scene};
use crate::ui::text::picture as text;

/// The strip draws at most this many bins, evenly chosen.
const BARS: usize = 240;

#[derive(PartialEq, Properties)]
pub struct OverviewProps {
    pub scene: Rc<Scene>,
    pub layout: Rc<Layout>,
    /// The column that the window is about.
    pub around: usize,
    pub onmove: Callback<usize>,
}

#[component]
pub fn Overview(OverviewProps { scene, layout, around, onmove }: &OverviewProps) -> Html {
    let (count, window) = (scene.order.len(), &layout.window);
    let bars = count.min(BARS);
    let mut outline = "M0 18".to_owned();
    for bar in 0..bars {
        let load = scene.bins[scene.order[bar * count / bars]].s() / scene.instance.scale().one;
        let _ = write!(outline, "V{}h1", 18 - load.min(18));
    }
    let (from, to) = (window.start * bars / count, (window.end * bars).div_ceil(count));
    let oninput = onmove.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    let shown = text::window(window, count);
    html! {
        <div class="overview">
            <div class="strip">
                <svg viewBox={format!("0 0 {bars} 18")} preserveAspectRatio="none" aria-hidden="true">
                    <path class="loads" d={outline + "V18"} />
                    <path class="window" d={format!("M{from} 0H{to}V18H{from}z")} />
                </svg>
                <input
                    type="range"
                    aria-label="Bins on show"
                    aria-valuetext={shown.clone()}
                    min="0"
                    max={(count - 1).to_string()}
                    value={around.to_string()}
                    {oninput}
                />
            </div>
            <Plain text={shown} />
        </div>
    }
}
