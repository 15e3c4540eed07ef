//! Draws the horizontal lines at the important loads, and the names of the rows in the left margin.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::{group, label, label_within, likely_width, path};
use crate::model::Number;
use crate::ui::picture::layout::PictureLayout;
use crate::ui::picture::options::PictureOptions;
use crate::ui::picture::scene::Scene;
use crate::ui::picture::text;
use crate::ui::words::numbers::{Units, fitted};

/// The lines at the rim, at 12 and, in the first phase, at 6.
pub fn levels(scene: &Scene, layout: &PictureLayout) -> Html {
    let grid = scene.instance.grid();
    let level_at = |n, meaning| (grid.number(grid.scale().of(n)), layout.y(grid.scale().of(n)), meaning);
    // The level of 6 matters only to the rules of the first phase.
    let has_low_level = !scene.types.is_empty() && scene.list_from.is_none();
    let mut levels = vec![level_at(12, text::OFFLINE_LEVEL)];
    levels.extend(has_low_level.then(|| level_at(6, text::LOW_LEVEL)));
    // A level right under the rim would collide with it.
    levels.retain(|&(_, y, _)| y - layout.rim > layout.em);
    let rim_meaning = if scene.is_rim_worst_load { text::WORST_LEVEL } else { text::RIM_LEVEL };
    levels.push((scene.rim, layout.rim, rim_meaning));
    group("axis", levels.into_iter().map(|(size, y, meaning)| level(size, y, meaning, layout)).collect())
}

/// One line, with its number and, if the margin has room, its meaning.
fn level(size: Number, y: i32, meaning: &str, layout: &PictureLayout) -> Html {
    let PictureLayout { em, left, right, .. } = *layout;
    let x = end_of_margin(layout);
    let baseline = layout.baseline(y);
    let number = fitted(size, layout.characters_in(x).clamp(3, 7));
    let mut shapes = vec![
        path(if y == layout.rim { "rim" } else { "level" }, format!("M{} {y}.5H{right}", left - 3)),
        label_within("strong", x, baseline, &number, x, em),
    ];
    let meaning_end = x - likely_width(&number, em) * 11 / 10 - em / 2;
    // The meaning stands before the number if it fits there, and otherwise under the number.
    if layout.has_captions && likely_width(meaning, em) < meaning_end + em {
        shapes.push(label_within("", meaning_end, baseline, meaning, meaning_end, em));
    } else if layout.has_captions {
        shapes.push(label("", x, baseline + em * 6 / 5, meaning));
    }
    group("", shapes)
}

/// Where the words in the left margin end. In a narrow margin they come closer to the bins.
fn end_of_margin(layout: &PictureLayout) -> i32 {
    layout.left - if layout.left < layout.em * 5 / 2 { 3 } else { layout.em / 2 }
}

/// The name of each row under the bins, and the formulas for w and v.
pub fn row_names(scene: &Scene, layout: &PictureLayout, options: PictureOptions) -> Html {
    let em = layout.em;
    let x = end_of_margin(layout);
    let name = |class, y, text: &str| label_within(class, x, y, text, x, em);
    let one_line_name = |row: &Option<Range<i32>>, text| {
        row.as_ref().map(|row| name("", layout.line_in(row), text)).unwrap_or_default()
    };
    let measure_name = |row: &Option<Range<i32>>, word: &str, symbol: &str, formula: &str| {
        let Some(row) = row else { return Html::default() };
        let [first_line, second_line] = layout.lines_in(row);
        let mut shapes = if layout.has_captions {
            vec![name("strong", first_line, &format!("{word} {symbol}")), name("", second_line, formula)]
        } else {
            vec![name("strong", first_line, word), name("strong", second_line, symbol)]
        };
        // Narrow bins have upright bars in place of numbers, and those need a line at zero.
        if !layout.has_labels() {
            shapes.push(path(
                "zero",
                format!("M{} {}H{}", layout.left, (row.start + row.end) / 2, layout.right),
            ));
        }
        group("", shapes)
    };
    let weight_formula = text::weight_formula(Units(scene.instance.grid()));
    let key = layout.key_row.as_ref().map(|row| {
        let key = text::key(options, &weight_formula);
        label_within("key", layout.width / 2, layout.line_in(row), &key, layout.width, em)
    });
    let is_lined_up = scene.list_from.is_some();
    let shapes = vec![
        layout.number_row.as_ref().map(|_| name("", layout.line_of_number(0), "bin")).unwrap_or_default(),
        one_line_name(
            &layout.type_row,
            if options.paper { "name" } else { text::type_row(is_lined_up, layout.has_captions) },
        ),
        one_line_name(&layout.size_row, "size"),
        one_line_name(&layout.excess_row, text::measure_row(scene.measure(), x >= 3 * em)),
        measure_name(&layout.weight_row, "weight", "w", &weight_formula),
        measure_name(&layout.value_row, "value", "v", text::VALUE_FORMULA),
        key.unwrap_or_default(),
    ];
    group("axis", shapes)
}
