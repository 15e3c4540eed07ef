//! Draws the brackets under the blocks, with their names and their sums.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::{label, label_within, likely_width, path};
use super::text_width::text_width;
use crate::online::proof::Budget;
use crate::ui::picture::lengths::characters_in;
use crate::ui::picture::scene::{BinGroup, Scene};
use crate::ui::picture::{PictureLayout, PictureOptions, text};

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
        // A sum is left out unless all the numbers that it adds up are on show.
        let is_whole =
            layout.columns.window.start <= columns.start && columns.end <= layout.columns.window.end;
        let sums = |room| if is_whole { text::sums(scene, sums, options, room) } else { Vec::new() };
        let shapes = bracket(layout, columns, text::group_names(*group), sums)?;
        Some(html! { <g class="group" data-block={block.filter(|_| is_main)}>{ for shapes }</g> })
    };
    let first = scene.groups.partition_point(|(_, columns)| columns.end <= layout.columns.window.start);
    html! { <g class="groups">{ for scene.groups[first..].iter().map_while(draw) }</g> }
}

/// A bracket under some columns, with the first name that fits and some sums, on as few lines as will hold them.
/// There is no bracket if none of the columns is in the window.
fn bracket(
    layout: &PictureLayout,
    columns: &Range<usize>,
    names: [String; 2],
    sums: impl Fn(usize) -> Vec<String>,
) -> Option<Vec<Html>> {
    let row = layout.rows.group.as_ref()?;
    let span = layout.columns.span(columns)?;
    let em = layout.em;
    let inset = layout.bin_outline().x;
    let left = span.start + inset;
    let right = span.end - inset;
    let mut shapes = vec![path("", format!("M{left} {}v{}H{right}v-{1}", row.start + 2, em * 2 / 5))];

    let width = span.end - span.start - 2;
    let middle = (left + right) / 2;
    let baseline = |line: i32| row.start + em * 17 / 10 + line * (em * 6 / 5);
    let most_lines = (1..).take_while(|&line| baseline(line) <= row.end).count() + 1;
    let (name, lines) = text::under_bracket(names, sums, most_lines, characters_in(width, em));

    // The name and the sums share one line if they can.
    let name_width = likely_width(&name, em);
    if let [sums] = &lines[..]
        && name_width + em + text_width(sums, em, false) <= width
    {
        let between = middle + (name_width - text_width(sums, em, false)) / 2;
        shapes.push(label("strong end", between - em / 4, baseline(0), &name));
        shapes.push(label("start", between + em / 4, baseline(0), &format!(" {sums}")));
        return Some(shapes);
    }
    shapes.push(label_within("strong", middle, baseline(0), &name, width, em));
    let draw = |(line, index): (&String, i32)| label_within("", middle, baseline(index), line, width, em);
    shapes.extend(lines.iter().zip(i32::from(!name.is_empty())..).map(draw));
    Some(shapes)
}
