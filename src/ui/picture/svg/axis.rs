//! Draws the horizontal lines at the important loads, and the names of the rows in the left margin.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::{group, label, label_within, likely_width, path};
use crate::model::Number;
use crate::online::proof::Budget;
use crate::ui::picture::lengths::characters_in;
use crate::ui::picture::{Columns, PictureLayout, PictureOptions, Scene};
use crate::ui::words::numbers::fitted;

/// The lines at the rim, at 12 and, in the first phase, at 6.
pub fn levels(scene: &Scene, layout: &PictureLayout) -> Html {
    let grid = scene.instance.grid();
    let level_at = |n, meaning| (grid.number(grid.scale().of(n)), layout.y(grid.scale().of(n)), meaning);
    // The level of 6 matters only to the rules of the first phase.
    let has_low_level = !scene.types.is_empty() && scene.list_from.is_none();
    let mut levels = vec![level_at(12, "a bin in hindsight")];
    levels.extend(has_low_level.then(|| level_at(6, "low bins stay within")));
    // A level right under the rim would collide with it.
    levels.retain(|&(_, y, _)| y - layout.rim > layout.em);
    let rim_meaning = if scene.is_rim_worst_load { "worst load" } else { "our limit" };
    levels.push((scene.rim, layout.rim, rim_meaning));
    group("axis", levels.into_iter().map(|(size, y, meaning)| level(size, y, meaning, layout)).collect())
}

/// One line, with its number and, if the margin has room, its meaning.
fn level(size: Number, y: i32, meaning: &str, layout: &PictureLayout) -> Html {
    let em = layout.em;
    let Columns { left, right, has_captions, .. } = layout.columns;
    let x = end_of_margin(layout);
    let baseline = layout.baseline(y);
    let number = fitted(size, characters_in(x, em).clamp(3, 7));
    let mut shapes = vec![
        path(if y == layout.rim { "rim" } else { "level" }, format!("M{} {y}.5H{right}", left - 3)),
        label_within("strong", x, baseline, &number, x, em),
    ];
    let meaning_end = x - likely_width(&number, em) * 11 / 10 - em / 2;
    // The meaning stands before the number if it fits there, and otherwise under the number.
    if has_captions && likely_width(meaning, em) < meaning_end + em {
        shapes.push(label_within("", meaning_end, baseline, meaning, meaning_end, em));
    } else if has_captions {
        shapes.push(label("", x, baseline + em * 6 / 5, meaning));
    }
    group("", shapes)
}

/// Where the words in the left margin end. In a narrow margin they come closer to the bins.
fn end_of_margin(layout: &PictureLayout) -> i32 {
    layout.columns.left - if layout.columns.left < layout.em * 5 / 2 { 3 } else { layout.em / 2 }
}

/// The name of each row under the bins, and the formulas for w and v.
pub fn row_names(scene: &Scene, layout: &PictureLayout, options: PictureOptions) -> Html {
    let PictureLayout { em, ref rows, .. } = *layout;
    let Columns { left, right, has_captions, has_labels, .. } = layout.columns;
    let x = end_of_margin(layout);
    let name = |class, y, text: &str| label_within(class, x, y, text, x, em);
    let measure_name = |row: &Range<i32>, word: &str, symbol: &str, formula: &str| {
        let [first_line, second_line] = layout.lines_in(row);
        let mut shapes = if has_captions {
            vec![name("strong", first_line, &format!("{word} {symbol}")), name("", second_line, formula)]
        } else {
            vec![name("strong", first_line, word), name("strong", second_line, symbol)]
        };
        // Narrow bins have upright bars in place of numbers, and those need a line at zero.
        if !has_labels {
            shapes.push(path("zero", format!("M{left} {}H{right}", (row.start + row.end) / 2)));
        }
        group("", shapes)
    };
    // In the second phase, the row of types has those with which the first phase ended.
    let type_name = match scene.list_from {
        _ if options.paper => "name",
        None => "type",
        Some(_) if has_captions => "first-phase type",
        Some(_) => "was",
    };
    let excess_name = match scene.measure() {
        Some(Budget::Size) if x >= 3 * em => "excess",
        Some(Budget::Size) => "exc.",
        Some(Budget::Weight) => "w",
        Some(Budget::Value) => "v",
        None => "",
    };
    let grid = scene.instance.grid();
    let weight_formula = format!("size + coins − {}", fitted(grid.number(grid.scale().of(13)), 7));
    let value_formula = "dots − 3";
    let mut key = Vec::new();
    key.extend(options.weight.then(|| format!("w = {weight_formula}")));
    key.extend(options.value.then(|| format!("v = {value_formula}")));
    html! {
        <g class="axis">
            if rows.number.is_some() { { name("", layout.line_of_number(0), "bin") } }
            if let Some(row) = &rows.bin_type { { name("", layout.line_in(row), type_name) } }
            if let Some(row) = &rows.size { { name("", layout.line_in(row), "size") } }
            if let Some(row) = &rows.excess { { name("", layout.line_in(row), excess_name) } }
            if let Some(row) = &rows.weight { { measure_name(row, "weight", "w", &weight_formula) } }
            if let Some(row) = &rows.value { { measure_name(row, "value", "v", value_formula) } }
            if let Some(row) = &rows.key {
                { label_within("key", layout.width / 2, layout.line_in(row), &key.join(",  "), layout.width, em) }
            }
        </g>
    }
}
