//! Draws the brackets under the blocks, with their names and their sums.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::{label, label_within, likely_width, path};
use crate::online::proof::Budget;
use crate::ui::picture::layout::PictureLayout;
use crate::ui::picture::options::PictureOptions;
use crate::ui::picture::scene::{BinGroup, Scene};
use crate::ui::picture::text;

/// The brackets of the groups in the window. The sums leave out the items that are `in_the_air`. In the main
/// picture, each block gets the attribute `data-block`.
pub fn groups(
    scene: &Scene,
    layout: &PictureLayout,
    options: PictureOptions,
    in_the_air: &[usize],
    is_main: bool,
) -> Html {
    let draw = |(group, columns): &(BinGroup, Range<usize>)| {
        let sums =
            [Budget::Weight, Budget::Value].map(|budget| scene.excess(budget, columns.clone(), in_the_air));
        let block = if let BinGroup::Block(block) = group { Some(block.to_string()) } else { None };
        let shapes = bracket(layout, columns, text::group_names(*group), text::sums(scene, sums, options))?;
        Some(html! { <g class="group" data-block={block.filter(|_| is_main)}>{ for shapes }</g> })
    };
    let first = scene.groups.partition_point(|(_, columns)| columns.end <= layout.window.start);
    html! { <g class="groups">{ for scene.groups[first..].iter().map_while(draw) }</g> }
}

/// A bracket under some columns, with the first name that fits and some sums, on as few lines as will hold them.
/// There is no bracket if none of the columns is in the window.
pub fn bracket(
    layout: &PictureLayout,
    columns: &Range<usize>,
    names: [String; 2],
    sums: Vec<String>,
) -> Option<Vec<Html>> {
    let row = layout.group_row.as_ref()?;
    let span = layout.span(columns)?;
    let em = layout.em;
    let inset = layout.bin_outline().x;
    let left = span.start + inset;
    let right = span.end - inset;
    let mut shapes = vec![path("", format!("M{left} {}v{}H{right}v-{1}", row.start + 2, em * 2 / 5))];

    let width = span.end - span.start - 2;
    let fits = |line: &String| line.chars().count() <= layout.characters_in(width);
    let name = names.into_iter().find(fits).unwrap_or_default();
    let all_sums = sums.join(" · ");
    let middle = (left + right) / 2;
    let line_height = em * 6 / 5;
    let baseline = |line: i32| row.start + em * 17 / 10 + line * line_height;

    let name_width = likely_width(&name, em);
    let sums_width = likely_width(&all_sums, em);
    // The name and the sums share one line if they can.
    if !sums.is_empty() && name_width + em + sums_width <= width {
        let between = middle + (name_width - sums_width) / 2;
        shapes.push(label("strong end", between - em / 4, baseline(0), &name));
        shapes.push(label("start", between + em / 4, baseline(0), &format!(" {all_sums}")));
        return Some(shapes);
    }
    // Otherwise the sums go under the name, and are left out if they do not fit there either.
    shapes.push(label_within("strong", middle, baseline(0), &name, width, em));
    let has_line_for_each = baseline(sums.len() as i32) <= row.end;
    let lines = if has_line_for_each && sums_width > width { sums } else { vec![all_sums] };
    if lines.iter().all(fits) {
        let draw = |(line, index): (&String, i32)| label_within("", middle, baseline(index), line, width, em);
        shapes.extend(lines.iter().zip(1..).map(draw));
    }
    Some(shapes)
}
