//! Draws what a stuck run adds to the picture: names above the bins, items that are put back, and crosses.

use std::ops::Range;

use yew::prelude::*;

use super::item::{ItemShape, ItemStyle};
use super::shapes::{group, label, label_within, likely_width, path};
use super::sliding::Arriving;
use crate::model::Ticks;
use crate::online::proof::{Budget, Part, PutBack};
use crate::ui::picture::{Area, DrawnBin, PictureLayout, PictureOptions, Scene, text};
use crate::ui::words::numbers::Units;

/// Everything that is drawn over the bins of a stuck run.
pub fn marks(
    scene: &Scene,
    layout: &PictureLayout,
    options: PictureOptions,
    drawn_bins: &[DrawnBin],
    style: &ItemStyle,
    speed_percent: i32,
) -> Html {
    // The strip above the bins has room for only one of these.
    let piles = scene.marks.as_ref().map_or(&[][..], |marks| &marks.piles);
    let mut shapes = match scene.stuck {
        Some((size, None)) => vec![waiting_item(size, scene, layout)],
        _ if piles.is_empty() => vec![bin_names(scene, layout, options)],
        _ => piles.iter().filter_map(|&(bin, size)| above_pile(bin, size, scene, layout)).collect(),
    };
    if options.paper {
        shapes.extend(
            scene.paper_parts.iter().filter_map(|(part, columns)| paper_part(*part, columns, scene, layout)),
        );
    }
    if let Some(marks) = &scene.marks {
        // A cross reaches over the gap between two blocks, which is narrower than a column.
        let spans = |bins: &Vec<usize>| stretches(bins, drawn_bins, layout, layout.columns.width - 1);
        shapes.extend(marks.crossed_out.iter().flat_map(spans).map(|span| cross(span, layout)));
        let draw = |&moved: &PutBack| put_back(moved, scene, layout, drawn_bins, style, speed_percent);
        shapes.push(group("", marks.put_back.iter().filter_map(draw).collect()));
    }
    group("marks", shapes)
}

/// The left and the right edge of each stretch in which these bins stand side by side, at most `gap` pixels apart.
pub fn stretches(bins: &[usize], drawn: &[DrawnBin], layout: &PictureLayout, gap: i32) -> Vec<Range<i32>> {
    let width = layout.columns.width;
    let index_of = |bin| drawn.binary_search_by_key(bin, |drawn_bin| drawn_bin.bin).ok();
    let edges: Vec<i32> =
        bins.iter().filter_map(index_of).map(|index| layout.columns.x(drawn[index].column)).collect();
    let neighbours = edges.chunk_by(|left, right| (0..=gap).contains(&(right - left - width)));
    neighbours.map(|edges| edges[0]..edges[edges.len() - 1] + width).collect()
}

/// A stuck item that is counted into no bin. It waits above the middle of the bins.
fn waiting_item(size: Ticks, scene: &Scene, layout: &PictureLayout) -> Html {
    let em = layout.em;
    let width = em * 7 / 2;
    let x = (layout.columns.left + layout.columns.right - width - likely_width(text::STUCK, em)) / 2;
    let area = Area { x, y: layout.rim - em * 23 / 10, width, height: em * 9 / 5 };
    let class = scene.instance.scale().class(size);
    let size = Some(scene.instance.grid().number(size));
    let item = ItemShape { area, size, class, is_old: false, look: Some("stuck") };
    let words = label("over start", x + width + em / 2, layout.baseline(area.middle().1 - 1), text::STUCK);
    group("", vec![item.draw(&ItemStyle { em, ..ItemStyle::default() }), words])
}

/// Says above a bin which size its pile passes.
fn above_pile(bin: usize, size: Ticks, scene: &Scene, layout: &PictureLayout) -> Option<Html> {
    let x = layout.columns.middle_of(scene.column_of(bin)?)?;
    let [long, short] = text::over(size, Units(scene.instance.grid()));
    // All piles of a picture take the same form, so the widest of them decides.
    let [widest, _] = text::over(scene.instance.scale().of(18), Units(scene.instance.grid()));
    let words =
        if likely_width(&widest, layout.em) * 9 / 10 < layout.columns.width - 6 { long } else { short };
    let y = layout.rim - layout.em * 19 / 10;
    Some(label_within("strong plus", x, y, &words, layout.columns.width * 9 / 10, layout.em))
}

/// The names of the critical and the final bin. Before the proof has begun, the stuck item says that it fits nowhere.
fn bin_names(scene: &Scene, layout: &PictureLayout, options: PictureOptions) -> Html {
    let middle_of = |bin: Option<usize>| layout.columns.middle_of(scene.column_of(bin?)?);
    let (critical, last) = match &scene.marks {
        Some(marks) => (middle_of(marks.critical_bin), middle_of(marks.final_bin)),
        None => (None, middle_of(scene.last_bin())),
    };
    let [critical_name, final_name] = text::bin_names(options.paper);
    let (class, last_name) =
        if scene.marks.is_some() { ("strong", final_name) } else { ("over", text::STUCK) };
    let half_width = |name: &str| likely_width(name, layout.em) / 2 + layout.em / 4;

    // Each name keeps within the picture, and the first name gives way to the second.
    let y = (layout.rim - layout.em * 19 / 10).max(layout.em * 3 / 4);
    let last = last.map(|x| x.min(layout.width - half_width(last_name)).max(half_width(last_name)));
    let critical_label = critical.map(|x| x.max(half_width(critical_name)));
    let room_until = last.map_or(layout.width, |x| x - half_width(last_name));
    let mut shapes: Vec<Html> = last.map(|x| label(class, x, y, last_name)).into_iter().collect();
    if let Some((x, wanted)) = critical.zip(critical_label) {
        shapes.push(label("strong", wanted.min(room_until - half_width(critical_name)), y, critical_name));
        shapes.push(path("tick", format!("M{x} {}V{}", y + layout.em / 3, layout.rim - layout.em / 3)));
    }
    group("", shapes)
}

/// A bracket above one of the paper's parts, with the part's weight.
fn paper_part(part: Part, columns: &Range<usize>, scene: &Scene, layout: &PictureLayout) -> Option<Html> {
    let span = layout.columns.span(columns)?;
    let [words, letter] = text::paper_part(part, scene, scene.excess(Budget::Weight, columns.clone(), &[]));
    let is_roomy = likely_width(&words, layout.em) < span.end - span.start;
    // The two outer parts may be narrower than their words, which then reach outwards.
    let (class, x, words) = match part {
        _ if is_roomy => ("", (span.start + span.end) / 2, &words),
        Part::C if likely_width(&words, layout.em) < span.end => ("end", span.end - 3, &words),
        _ => ("", (span.start + span.end) / 2, &letter),
    };
    let line = layout.head.start + layout.em * 3 / 2;
    let outline = format!("M{} {}v-4H{}v4", span.start + 3, line + 4, span.end - 3);
    Some(group("parts", vec![path("tick", outline), label(class, x, line - 5, words)]))
}

/// A cross over the bins between these edges.
fn cross(span: Range<i32>, layout: &PictureLayout) -> Html {
    let PictureLayout { rim, floor, .. } = *layout;
    let (left, right) = (span.start + 4, span.end - 4);
    path("cross", format!("M{left} {rim}L{right} {floor}M{left} {floor}L{right} {rim}"))
}

/// The outline of an item on top of the bin that turned it away, and an arrow from where the item really lies.
fn put_back(
    moved: PutBack,
    scene: &Scene,
    layout: &PictureLayout,
    drawn_bins: &[DrawnBin],
    style: &ItemStyle,
    speed_percent: i32,
) -> Option<Html> {
    let stack_of = |bin| drawn_bins.iter().find(|drawn_bin| drawn_bin.bin == bin);
    let from = stack_of(moved.from_bin)?;
    let onto = stack_of(moved.onto_bin)?;
    let source = from.items.iter().find(|drawn_item| drawn_item.item == moved.item)?;
    let area = layout.item(onto.counted.s(), source.size).past_rim(layout);
    let area = layout.columns.place(onto.column, area);
    let size = Some(scene.instance.grid().number(source.size));
    let outline = ItemShape { area, size, class: source.class, is_old: false, look: Some("ghost") };

    // The arrow rises in the gap to the left of the item's bin, and comes into the foot of the outline from the
    // right. So it crosses no size.
    let em = layout.em;
    let gap = layout.columns.x(from.column);
    let start_y = source.area.y + source.area.height * 3 / 4;
    let end_y = area.y + area.height - area.height * 3 / 10;
    let is_next_door = onto.column + 1 == from.column;
    let end_x = area.x + area.width - if is_next_door { area.width / 3 } else { 0 };
    let tip = (em * 2 / 3).min(area.width / 3);
    let bend = (source.area.x + 1).min((start_y - end_y).abs() / 2);
    let rise = bend * (end_y - start_y).signum();
    let start_x = gap + source.area.x + area.width / 8;
    let curve = format!(
        "M{start_x} {start_y}H{}q-{bend} 0 -{bend} {rise}V{}q0 {rise} -{bend} {rise}H{}",
        gap + bend,
        end_y - rise,
        end_x + tip
    );
    let head = format!("M{end_x} {end_y}l{tip} -{}v{}z", tip / 2, tip / 2 * 2);
    let from = (gap + source.area.x - area.x, source.area.y - area.y);
    Some(html! {
        <g key={format!("{} {}", moved.item, moved.onto_bin)} class="put-back">
            <Arriving {from} {speed_percent}>{ outline.draw(style) }</Arriving>
            { path("arrow", curve) }
            { path("arrowhead", head) }
        </g>
    })
}
