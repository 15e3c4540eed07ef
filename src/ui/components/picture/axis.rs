//! The levels that matter, and the names of the rows.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::shapes::Label;
use crate::ui::picture::{Layout, Scene};
use crate::ui::text::numbers::fitted;

#[derive(PartialEq, Properties)]
pub struct LayerProps {
    pub scene: Rc<Scene>,
    pub layout: Rc<Layout>,
}

#[component]
pub fn Axis(LayerProps { scene, layout }: &LayerProps) -> Html {
    let grid = scene.instance.grid();
    let (x, room) =
        (layout.left - layout.em / 2, if layout.weight_row.is_some() && !layout.is_narrow { 7 } else { 4 });
    let level = |n| (grid.number(grid.scale().of(n)), layout.y(grid.scale().of(n)));
    // A level right under the rim would collide with it.
    let inner = [(!scene.types.is_empty()).then(|| level(6)), Some(level(12))].into_iter().flatten();
    let levels = inner.filter(|(_, y)| y - layout.rim > layout.em).chain([(scene.rim, layout.rim)]);
    let line = |y: i32| format!("M{} {y}.5H{}", layout.left - 3, layout.right());

    let name = |row: &Option<Range<i32>>, text: &'static str| {
        row.as_ref().map(|row| html! { <Label {x} y={layout.line_in(row)} {text} /> })
    };
    // The second phase freezes the types.
    let type_name = match scene.list_from {
        None => "type",
        Some(_) if layout.is_narrow => "was",
        Some(_) => "type was",
    };
    let with_symbol = |y: i32, word: &str, symbol: &'static str| {
        let (class, half) = ("strong", layout.em * 11 / 20);
        html! {
            if layout.is_narrow {
                <Label
                    {class}
                    {x}
                    y={y - half}
                    text={word.to_owned()}
                    within={(layout.em * 33 / 10, layout.em)}
                />
                <Label {class} {x} y={y + half} text={symbol} />
            } else {
                <Label {class} {x} {y} text={format!("{word} {symbol}")} />
            }
        }
    };
    html! {
        <g class="axis">
            for (size, y) in levels {
                <g>
                    <path class={if size == scene.rim { "rim" } else { "level" }} d={line(y)} />
                    <Label
                        {x}
                        y={layout.baseline(y)}
                        text={fitted(size, room, false)}
                        within={(x, layout.em)}
                    />
                </g>
            }
            { name(&layout.number_row, "bin") }
            { name(&layout.type_row, type_name) }
            { name(&layout.size_row, "size") }
            if let Some(zero) = layout.zero_weight() {
                <path class="zero" d={line(zero)} />
                { with_symbol(layout.baseline(zero), "weight", "w") }
            }
            { layout.value_row.as_ref().map(|row| with_symbol(layout.line_in(row) - 2, "value", "v")) }
        </g>
    }
}
