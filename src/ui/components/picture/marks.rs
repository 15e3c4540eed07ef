//! What a failure adds to the picture: names above the bins, items that are put back, crosses, and brackets.

use std::ops::Range;

use yew::prelude::*;

use super::groups::bracket;
use super::item::{Item, ItemStyle};
use super::shapes::{group, label, likely_width, path};
use crate::online::proof::{Budget, Part, PutBack};
use crate::ui::picture::{Area, Layout, Marks, Scene, Show, Stack};
use crate::ui::text::{picture as text, proof};

/// All that lies over the bins of a stuck run.
pub fn marks(scene: &Scene, layout: &Layout, show: Show, stacks: &[Stack], style: &ItemStyle) -> Html {
    let mut shapes = vec![names(scene, layout, show)];
    if show.paper {
        shapes.extend(
            scene.paper_parts.iter().filter_map(|(part, columns)| paper_part(*part, columns, scene, layout)),
        );
    }
    if let Some(marks) = &scene.marks {
        shapes.extend(marks.crossed_out.iter().filter_map(|columns| cross(columns, layout)));
        shapes
            .extend(marks.put_back.iter().filter_map(|&moved| put_back(moved, scene, layout, stacks, style)));
    }
    group("marks", shapes)
}

/// The brackets under the parts that a stage counts. A part in several runs has its bound under the last run.
pub fn brackets(marks: &Marks, scene: &Scene, layout: &Layout) -> Html {
    let mut shapes = Vec::new();
    for (bound, runs) in &marks.brackets {
        for (index, columns) in runs.iter().enumerate().filter(|(_, columns)| layout.span(columns).is_some())
        {
            let (names, sums) = proof::under_bracket(bound, index + 1 == runs.len(), scene.instance.grid());
            shapes.extend(bracket(layout, columns, names, sums).map(|shapes| group("group", shapes)));
        }
    }
    group("bounds", shapes)
}

/// The names of the critical and the final bin. Before the proof has begun, the stuck item says that it fits nowhere.
fn names(scene: &Scene, layout: &Layout, show: Show) -> Html {
    let middle_of = |bin: Option<usize>| layout.middle_of(scene.column_of(bin?)?);
    let (critical, last) = match &scene.marks {
        Some(marks) => (middle_of(marks.critical_bin), middle_of(marks.final_bin)),
        None => (None, middle_of(scene.last_bin())),
    };
    let [critical_name, final_name] = text::bin_names(show.paper);
    let (class, last_name) =
        if scene.marks.is_some() { ("strong", final_name) } else { ("over", text::STUCK) };
    let half_width = |name: &str| likely_width(name, layout.em) / 2 + layout.em / 4;

    // Each name keeps within the picture, and the first name gives way to the second.
    let y = layout.rim - layout.em * 19 / 10;
    let last = last.map(|x| x.min(layout.width - half_width(last_name)).max(half_width(last_name)));
    let room_until = last.map_or(layout.width, |x| x - half_width(last_name));
    let mut shapes: Vec<Html> = last.map(|x| label(class, x, y, last_name)).into_iter().collect();
    if let Some(x) = critical {
        shapes.push(label("strong", x.min(room_until - half_width(critical_name)), y, critical_name));
        shapes.push(path("tick", format!("M{x} {}V{}", y + layout.em / 3, layout.rim - layout.em / 3)));
    }
    group("", shapes)
}

/// A bracket above one of the paper's parts, with the part's weight.
fn paper_part(part: Part, columns: &Range<usize>, scene: &Scene, layout: &Layout) -> Option<Html> {
    let span = layout.span(columns)?;
    let words = text::paper_part(part, scene, scene.excess(Budget::Weight, columns.clone(), &[]));
    let is_roomy = likely_width(&words, layout.em) < span.end - span.start;
    // The two outer parts may be narrower than their words, which then reach outwards.
    let (class, x, words) = match part {
        _ if is_roomy => ("", (span.start + span.end) / 2, &words[..]),
        Part::C if likely_width(&words, layout.em) < span.end => ("end", span.end - 3, &words[..]),
        _ => ("", (span.start + span.end) / 2, text::paper_letter(part)),
    };
    let line = layout.head.start + layout.em * 3 / 2;
    let outline = format!("M{} {}v-4H{}v4", span.start + 3, line + 4, span.end - 3);
    Some(group("parts", vec![path("tick", outline), label(class, x, line - 5, words)]))
}

fn cross(columns: &Range<usize>, layout: &Layout) -> Option<Html> {
    let span = layout.span(columns)?;
    let (left, right, top, bottom) = (span.start + 4, span.end - 4, layout.rim, layout.floor);
    Some(path("cross", format!("M{left} {top}L{right} {bottom}M{left} {bottom}L{right} {top}")))
}

/// The outline of an item on top of the bin that turned it away, and an arrow from where the item really lies.
fn put_back(
    moved: PutBack,
    scene: &Scene,
    layout: &Layout,
    stacks: &[Stack],
    style: &ItemStyle,
) -> Option<Html> {
    let stack_of = |bin| stacks.iter().find(|stack| stack.bin == bin);
    let (from, onto) = (stack_of(moved.from_bin)?, stack_of(moved.onto_bin)?);
    let source = from.pieces.iter().find(|piece| piece.item == moved.item)?;
    let area = layout.item(onto.drawn.s(), source.size).past_rim(layout);
    let area = Area { x: layout.x(onto.column) + area.x, ..area };
    let size = Some(scene.instance.grid().number(source.size));
    let outline = Item { area, size, class: source.class, is_old: false, look: Some("ghost") };

    // The arrow rises over the bins in between, and comes in from the right.
    let em = layout.em;
    let (start_x, start_y) = (layout.x(from.column) + source.area.x + 3, source.area.y + em);
    let (end_x, end_y) = (area.x + area.width + 2, area.y + em / 2);
    let (lane, reach) = (layout.rim - em * 3 / 2, (start_x - end_x) / 3);
    let curve =
        format!("M{start_x} {start_y}C{} {lane} {} {end_y} {end_x} {end_y}", start_x - reach, end_x + reach);
    let head = format!("M{end_x} {end_y}l{0} -{1}v{2}z", em * 2 / 3, em / 3, em / 3 * 2);
    Some(group("put-back", vec![outline.draw(style), path("arrow", curve), path("arrowhead", head)]))
}
