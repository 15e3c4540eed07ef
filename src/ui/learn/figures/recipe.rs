//! The figure "recipe": one row of regular and empty bins, bracketed above as it is put together and below as it is
//! cut into blocks.

use std::ops::Range;

use yew::prelude::*;

use crate::model::Class;
use crate::ui::browser::{ElementSize, use_element_size};
use crate::ui::picture::svg::shapes::{group, label, label_within, path};
use crate::ui::picture::{Area, ItemShape, ItemStyle, TableFold, open_bin_outline, table};

pub const LIST: &str = "RRERRRERRR";
const PUT_TOGETHER: [(&str, Range<i32>); 3] = [("spare", 0..2), ("E R R R", 2..6), ("E R R R", 6..10)];
pub const BLOCKS: [(&str, Range<i32>); 3] = [("Block 1", 0..3), ("Block 2", 3..7), ("Block 3", 7..10)];
const POINT: &str = "Eight regular and two empty bins stand in the order R R E, R R R E, R R R.";

#[component]
pub fn RecipeFigure() -> Html {
    let node = use_node_ref();
    let size = use_element_size(&node);
    let row = |(name, bins): (&str, Range<i32>)| {
        let letters = LIST[bins.start as usize..bins.end as usize].chars();
        let types: Vec<&str> =
            letters.map(|letter| if letter == 'R' { "regular" } else { "empty" }).collect();
        vec![name.to_owned(), types.join(", ")]
    };
    let rows = [vec![vec!["Block".into(), "Bins".into()]], BLOCKS.map(row).to_vec()].concat();
    html! { <div ref={node} class="frame">{ size.map(recipe) }<TableFold>{ table("Blocks", &rows) }</TableFold></div> }
}

fn recipe(ElementSize { width, em, .. }: ElementSize) -> Html {
    let count = LIST.len() as i32;
    let column = (width / count).min(4 * em);
    let x = |index: i32| (width - count * column) / 2 + index * column;
    let (rim, floor, height) = (5 * em / 2, 15 * em / 2, 10 * em);

    let bin = |(letter, index): (char, i32)| {
        let outline = Area { x: x(index) + column / 8, y: rim, width: column * 3 / 4, height: floor - rim };
        let area =
            Area { x: outline.x + 2, y: floor - 3 * em / 2, width: outline.width - 4, height: 3 * em / 2 };
        let start = ItemShape { area, size: None, class: Class::Regular, is_old: false, look: None };
        html! {
            <g>
                { open_bin_outline(outline) }
                if letter == 'R' { { start.draw(&ItemStyle { em, ..ItemStyle::default() }) } }
                { label("strong", outline.middle().0, rim + 2 * em, &letter.to_string()) }
            </g>
        }
    };
    // A bracket's ends point at the bins, and its name stands on the other side.
    let bracket = |(name, bins): (&str, Range<i32>), line: i32, ends: i32, baseline: i32| {
        let (left, right) = (x(bins.start) + column / 8, x(bins.end) - column / 8);
        let outline = path("", format!("M{left} {}V{line}H{right}v{ends}", line + ends));
        group("group", vec![outline, label_within("", (left + right) / 2, baseline, name, right - left, em)])
    };
    let above = PUT_TOGETHER.map(|part| bracket(part, rim - em * 4 / 5, em * 2 / 5, rim - em * 6 / 5));
    let below = BLOCKS.map(|block| bracket(block, floor + em * 4 / 5, -em * 2 / 5, floor + 2 * em));
    let shapes = above.into_iter().chain(LIST.chars().zip(0..).map(bin)).chain(below);
    super::drawing(width, height, POINT.into(), shapes.collect())
}
