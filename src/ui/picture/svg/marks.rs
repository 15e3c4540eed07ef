//! Draws what a stuck run adds to the picture: names above the bins, items that are put back, crosses and
//! brackets.

use std::ops::Range;

use yew::prelude::*;

use super::groups::bracket;
use super::item::{ItemShape, ItemStyle};
use super::shapes::{group, label, likely_width, path};
use crate::online::proof::{Budget, Part, PutBack};
use crate::ui::picture::drawn_bins::DrawnBin;
use crate::ui::picture::layout::PictureLayout;
use crate::ui::picture::marks::ProofMarks;
use crate::ui::picture::options::PictureOptions;
use crate::ui::picture::scene::Scene;
use crate::ui::picture::text;
use crate::ui::run::text::proof;

/// Everything that is drawn over the bins of a stuck run.
pub fn marks(
    scene: &Scene,
    layout: &PictureLayout,
    options: PictureOptions,
    drawn_bins: &[DrawnBin],
    style: &ItemStyle,
) -> Html {
    let mut shapes = vec![bin_names(scene, layout, options)];
    if options.paper {
        shapes.extend(
            scene.paper_parts.iter().filter_map(|(part, columns)| paper_part(*part, columns, scene, layout)),
        );
    }
    if let Some(marks) = &scene.marks {
        shapes.extend(marks.crossed_out.iter().filter_map(|columns| cross(columns, layout)));
        shapes.extend(
            marks.put_back.iter().filter_map(|&moved| put_back(moved, scene, layout, drawn_bins, style)),
        );
    }
    group("marks", shapes)
}

/// The brackets under the bins that a stage counts. If the bins of one bound are not all neighbours, they get
/// several brackets, and the last bracket has the numbers.
pub fn brackets(marks: &ProofMarks, scene: &Scene, layout: &PictureLayout) -> Html {
    let mut shapes = Vec::new();
    for (bound, ranges) in &marks.brackets {
        for (index, columns) in
            ranges.iter().enumerate().filter(|(_, columns)| layout.span(columns).is_some())
        {
            let (names, sums) = proof::under_bracket(bound, index + 1 == ranges.len(), scene.instance.grid());
            shapes.extend(bracket(layout, columns, names, sums).map(|shapes| group("group", shapes)));
        }
    }
    group("bounds", shapes)
}

/// The names of the critical and the final bin. Before the proof has begun, the stuck item says that it fits nowhere.
fn bin_names(scene: &Scene, layout: &PictureLayout, options: PictureOptions) -> Html {
    let middle_of = |bin: Option<usize>| layout.middle_of(scene.column_of(bin?)?);
    let (critical, last) = match &scene.marks {
        Some(marks) => (middle_of(marks.critical_bin), middle_of(marks.final_bin)),
        None => (None, middle_of(scene.last_bin())),
    };
    let [critical_name, final_name] = text::bin_names(options.paper);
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
fn paper_part(part: Part, columns: &Range<usize>, scene: &Scene, layout: &PictureLayout) -> Option<Html> {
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

/// A cross over these columns.
fn cross(columns: &Range<usize>, layout: &PictureLayout) -> Option<Html> {
    let span = layout.span(columns)?;
    let left = span.start + 4;
    let right = span.end - 4;
    let top = layout.rim;
    let bottom = layout.floor;
    Some(path("cross", format!("M{left} {top}L{right} {bottom}M{left} {bottom}L{right} {top}")))
}

/// The outline of an item on top of the bin that turned it away, and an arrow from where the item really lies.
fn put_back(
    moved: PutBack,
    scene: &Scene,
    layout: &PictureLayout,
    drawn_bins: &[DrawnBin],
    style: &ItemStyle,
) -> Option<Html> {
    let stack_of = |bin| drawn_bins.iter().find(|drawn_bin| drawn_bin.bin == bin);
    let from = stack_of(moved.from_bin)?;
    let onto = stack_of(moved.onto_bin)?;
    let source = from.items.iter().find(|drawn_item| drawn_item.item == moved.item)?;
    let area = layout.item(onto.counted.s(), source.size).past_rim(layout);
    let area = layout.in_column(onto.column, area);
    let size = Some(scene.instance.grid().number(source.size));
    let outline = ItemShape { area, size, class: source.class, is_old: false, look: Some("ghost") };

    // The arrow rises over the bins in between, and comes in from the right.
    let em = layout.em;
    let start_x = layout.x(from.column) + source.area.x + 3;
    let start_y = source.area.y + em;
    let end_x = area.x + area.width + 2;
    let end_y = area.y + em / 2;
    let lane = layout.rim - em * 3 / 2;
    let reach = (start_x - end_x) / 3;
    let curve =
        format!("M{start_x} {start_y}C{} {lane} {} {end_y} {end_x} {end_y}", start_x - reach, end_x + reach);
    let head = format!("M{end_x} {end_y}l{0} -{1}v{2}z", em * 2 / 3, em / 3, em / 3 * 2);
    Some(group("put-back", vec![outline.draw(style), path("arrow", curve), path("arrowhead", head)]))
}
