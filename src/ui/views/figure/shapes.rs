//! SVG shapes that every picture of bins shares.

use yew::prelude::*;

use crate::ui::picture::{AXIS, Scene};
use crate::ui::views::widgets::wrap;
use crate::ui::words::fitted;

#[inline(never)]
pub fn text(class: &'static str, x: i32, y: i32, content: impl Into<Html>) -> Html {
    #[inline(never)]
    fn element(class: &'static str, x: i32, y: i32, content: Html) -> Html {
        html! { <text {class} x={x.to_string()} y={y.to_string()}>{content}</text> }
    }
    element(class, x, y, content.into())
}

#[inline(never)]
pub fn rect(class: &'static str, [x, y, width, height]: [i32; 4]) -> Html {
    let [x, y, width, height] = [x, y, width.max(1), height.max(1)].map(|length| length.to_string());
    html! { <rect {class} {x} {y} {width} {height} rx="2"/> }
}

#[inline(never)]
pub fn path(class: &'static str, d: String) -> Html {
    html! { <path {class} {d}/> }
}

/// Things are moved by a transform, so that they slide when it changes.
pub fn moved(x: i32, y: i32) -> String {
    format!("transform:translate({x}px,{y}px)")
}

/// Lines of text, `width` wide, in the middle of a span. Where the bins scroll, the style sheet keeps them whole.
pub fn label(scene: &Scene<'_>, (left, right): (i32, i32), width: i32, lines: Vec<Html>) -> Html {
    let (view, needs) = (scene.layout.view, width.min(right - left));
    if view == scene.layout.width {
        return wrap("g", "", lines);
    }
    let style = format!("--left:{left};--right:{right};--needs:{needs};--axis:{AXIS};--view:{view}");
    html! { <g class="sliding" {style}>{Html::from_iter(lines)}</g> }
}

/// A picture. It is hidden from screen readers, which get sentences and a table.
pub fn picture(scene: &Scene<'_>, last_share: Option<String>, layers: Vec<Html>) -> Html {
    let widths = [(scene.layout.is_dense(), "dense"), (scene.layout.is_narrow(), "narrow")];
    let class = classes!("picture", widths.map(|(is, class)| is.then_some(class)));
    let (width, height) = (scene.layout.width.to_string(), scene.layout.height.to_string());
    html! {
        <svg {class} aria-hidden="true" data-last-share={last_share} viewBox={format!("0 0 {width} {height}")}
            {width} {height}>
            {Html::from_iter(layers)}
        </svg>
    }
}

/// The lines across the picture.
pub fn levels(scene: &Scene<'_>) -> Html {
    let line = |&size| {
        let class = if size == scene.wall() { "level limit" } else { "level" };
        path(class, format!("M{AXIS} {}H{}", scene.layout.y(size), scene.layout.width))
    };
    wrap("g", "", scene.levels.iter().map(line).collect::<Vec<_>>())
}

/// The sizes that those lines stand for.
pub fn axis(scene: &Scene<'_>) -> Html {
    let label = |&size| {
        text("axis", AXIS - 1, scene.layout.y(size) + 4, fitted(scene.instance.grid().number(size), 4, false))
    };
    wrap("g", "", scene.levels.iter().map(label).collect::<Vec<_>>())
}

/// Where the bins scroll, a sign at each edge. The style sheet shows it while there are bins beyond.
pub fn more(scene: &Scene<'_>) -> Html {
    let (view, y) = (scene.layout.view, scene.layout.y(scene.wall()) - 5);
    let beyond = scene.layout.width - view;
    if beyond == 0 {
        return Html::default();
    }
    html! {
        <g class="more" style={format!("--beyond:{beyond}")}>
            {text("before", AXIS + 2, y, "‹ more")}
            {text("after", view - 2, y, "more ›")}
        </g>
    }
}

/// An open bin, centred on x = 0.
pub fn walls(scene: &Scene<'_>) -> Html {
    let (half, top) = (scene.layout.bin_width / 2, scene.layout.y(scene.wall()));
    path("walls", format!("M{} {top}V{}H{half}V{top}", -half, scene.layout.floor + 1))
}
