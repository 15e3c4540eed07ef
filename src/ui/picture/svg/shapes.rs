//! The few SVG shapes that every picture is made of. Each takes its class in the style sheet, and whole pixels.

use yew::prelude::*;

use super::text_width::text_width;
use crate::ui::picture::area::Area;
use crate::ui::picture::lengths::{LONGEST_NUMBER, characters_in};

/// A `<g>` around some shapes.
pub fn group(class: &'static str, shapes: Vec<Html>) -> Html {
    html! { <g {class}>{ for shapes }</g> }
}

/// A `<path>`, where `d` has its drawing commands.
pub fn path(class: &'static str, d: String) -> Html {
    html! { <path {class} {d} /> }
}

/// A rectangle whose corners are rounded by `radius`.
pub fn rect(class: &'static str, area: Area, radius: i32) -> Html {
    filled_rect(class, area, radius, None)
}

/// A rectangle with rounded corners. Without a `fill`, the style sheet chooses the colour.
pub fn filled_rect(class: &'static str, area: Area, radius: i32, fill: Option<String>) -> Html {
    let [x, y, width, height, rx] =
        [area.x, area.y, area.width.max(0), area.height.max(0), radius].map(|length| length.to_string());
    html! { <rect {class} {x} {y} {width} {height} {rx} {fill} /> }
}

/// A row of dots around a middle. The style sheet draws each as the round end of a very short line.
pub fn dots(class: &'static str, (x, y): (i32, i32), count: i32, spacing: i32) -> Html {
    let first = x - spacing * (count - 1) / 2;
    let d: String = (0..count).map(|index| format!("M{} {y}h.01", first + index * spacing)).collect();
    html! { <path {class} {d} stroke-width={(spacing * 3 / 4).max(2).to_string()} /> }
}

/// Text with its baseline at `y`. The class decides whether it begins, ends or is centred at `x`.
pub fn label(class: &'static str, x: i32, y: i32, text: &str) -> Html {
    label_within(class, x, y, text, i32::MAX, 0)
}

/// Text that is narrowed to `width` if it is wider at the font size `em`. It is never widened.
pub fn label_within(class: &'static str, x: i32, y: i32, text: &str, width: i32, em: i32) -> Html {
    if text.is_empty() {
        return Html::default();
    }
    let full_width = if em > 0 { text_width(text, em, class.contains("strong")) } else { 0 };
    let transform = (full_width > width.max(0)).then(|| {
        let percent = 100 * width.max(0) / full_width;
        format!("translate({x} 0) scale(0.{percent:02} 1) translate({} 0)", -x)
    });
    let [x, y] = [x, y].map(|length| length.to_string());
    // The key sits inside a fragment of its own, because keys must differ among siblings and two labels may
    // not.
    html! { <><text key={text} {class} {x} {y} {transform}>{ text }</text></> }
}

/// The width of some text, if it is bold. Plain text is a little narrower.
pub fn likely_width(text: &str, em: i32) -> i32 {
    text_width(text, em, true)
}

/// A number for this width. `write` is given the most characters that it may use. An exact number may be narrowed
/// to fit, but a rounded one loses digits first.
pub fn number_within(width: i32, em: i32, write: impl Fn(usize) -> String) -> String {
    let room = characters_in(width + em / 3, em).min(LONGEST_NUMBER);
    let longest = write(room);
    if !longest.starts_with(['≈', '<', '>']) {
        return longest;
    }
    let shorter = (2..=room).rev().map(write).take_while(|text| !text.is_empty());
    let mut best = longest;
    for text in shorter {
        if likely_width(&best, em) > width {
            best = text;
        }
    }
    best
}
