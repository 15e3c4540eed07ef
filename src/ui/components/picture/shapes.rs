//! Text and rectangles at whole pixels.

use yew::prelude::*;

use crate::ui::picture::Area;

#[derive(PartialEq, Properties)]
pub struct LabelProps {
    #[prop_or_default]
    pub class: Classes,
    pub x: i32,
    pub y: i32,
    pub text: AttrValue,
    /// The width that it may take, and the size of its type. Text that is likely to be wider is squeezed.
    #[prop_or_default]
    pub within: Option<(i32, i32)>,
}

#[component]
pub fn Label(LabelProps { class, x, y, text, within }: &LabelProps) -> Html {
    let likely_width = |em: i32| text.chars().map(likely_share).sum::<i32>() * em / 100;
    let squeezed = within.filter(|&(width, em)| likely_width(em) > width).map(|(width, _)| width.to_string());
    let adjust = squeezed.as_ref().map(|_| "spacingAndGlyphs");
    html! {
        if !text.is_empty() {
            <text
                key={text.as_str()}
                class={class.clone()}
                x={x.to_string()}
                y={y.to_string()}
                textLength={squeezed}
                lengthAdjust={adjust}
            >
                { text }
            </text>
        }
    }
}

/// A character's width in a wide font, in hundredths of its size.
fn likely_share(sign: char) -> i32 {
    match sign {
        '.' | ',' | ':' | ' ' | 'i' | 'l' | 'r' | 't' | 'f' | '-' => 35,
        '+' | '−' | '≈' | '<' | '>' | 'm' | 'w' => 84,
        _ => 64,
    }
}

#[derive(PartialEq, Properties)]
pub struct RectProps {
    #[prop_or_default]
    pub class: Classes,
    pub area: Area,
    #[prop_or(3)]
    pub radius: i32,
    #[prop_or_default]
    pub fill: Option<AttrValue>,
}

#[component]
pub fn Rect(RectProps { class, area, radius, fill }: &RectProps) -> Html {
    let [x, y, width, height, rx] =
        [area.x, area.y, area.width.max(0), area.height.max(0), *radius].map(|n| n.to_string());
    html! { <rect class={class.clone()} {x} {y} {width} {height} {rx} {fill} /> }
}
