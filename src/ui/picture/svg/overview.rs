//! A strip with all bins, above a picture that can draw only some. Sliding along the strip moves the window.

use std::fmt::Write;
use std::ops::Range;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::picture::{Scene, text};
use crate::ui::words::Plain;

/// The strip draws at most this many bins, evenly chosen.
const BARS: usize = 240;

/// The strip, with an invisible slider laid over it. The window keeps `focus_column` in view.
pub fn overview(scene: &Scene, window: &Range<usize>, focus_column: usize, onmove: &Callback<usize>) -> Html {
    let count = scene.order.len();
    let bars = count.min(BARS);
    // The strip is 18 units high, so a load on the paper's scale is its own height.
    let mut outline = "M0 18".to_owned();
    for bar in 0..bars {
        let load = scene.bins[scene.order[bar * count / bars]].s() / scene.instance.scale().one;
        let _ = write!(outline, "V{}h1", 18 - load.min(18));
    }
    let from = window.start * bars / count;
    let to = (window.end * bars).div_ceil(count);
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
                    value={focus_column.to_string()}
                    {oninput}
                />
            </div>
            <Plain text={shown} />
        </div>
    }
}
