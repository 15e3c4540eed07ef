//! The brackets under the bins: complete bins, special bins and the blocks, with their summed `w` and `v`.

use std::ops::Range;

use yew::prelude::*;

use super::shapes::{label, path, rect, text};
use crate::model::Number;
use crate::ui::picture::{Group, Scene};
use crate::ui::views::widgets::Ui;
use crate::ui::words::{counted, fitted, signed};

pub fn groups(ui: &Ui<'_>, scene: &Scene<'_>) -> Html {
    let window = &scene.layout.window;
    let firsts =
        window.clone().filter(|&column| column == window.start || scene.columns.begins_group(column));
    let groups = firsts.filter_map(|column| scene.columns.group(column));
    html! { <g>{for groups.filter_map(|(group, columns)| bracket(ui, scene, group, columns))}</g> }
}

fn bracket(ui: &Ui<'_>, scene: &Scene<'_>, group: Group, columns: Range<usize>) -> Option<Html> {
    let (layout, scale) = (&scene.layout, scene.instance.scale());
    let (left, right) = layout.span(&columns)?;
    let bins = &scene.columns.order[columns];
    let sum = |(s, w, v), &bin| {
        let contents = scene.contents(bin);
        (s + contents.s(), w + contents.w(scale), v + i64::from(contents.v()))
    };
    let (s, w, v) = bins.iter().fold((0, 0, 0), sum);
    let (w, v) = (scale.number(w), Number::from(v));
    let (title, short, block) = match group {
        Group::Complete => ("complete".to_owned(), "✓".to_owned(), None),
        Group::HugeItem => ("huge-item".to_owned(), "huge".to_owned(), None),
        Group::Special => ("special".to_owned(), "sp.".to_owned(), None),
        Group::Block(block) => {
            (format!("block {}", block + 1), (block + 1).to_string(), Some(block.to_string()))
        }
    };
    let (count, s) = (counted(bins.len(), "bin"), ui.units().size(s));
    let sums = [format!("s = {s}"), format!("w = {}", signed(w)), format!("v = {}", signed(v))];
    let note = format!("The {count} of “{title}” together: {}.", sums[..scene.foot.rows()].join(", "));

    let (x, room) = ((left + right) / 2, (right - left + layout.pitch / 3) as usize * 3 / 20);
    let y = layout.floor + if layout.room() > 0 { scene.foot.bracket() } else { 6 };
    let line = |row: i32, letter: &str, number: Number| {
        // Under narrow bins, a sum that would be cut to a digit or two is left to the tooltip.
        let room = match layout.room() {
            0 if room < 7 => 0,
            0 => room - 2,
            _ => room.saturating_sub(1),
        };
        let number = fitted(number, room.min(10), true);
        (!number.is_empty() && row + 1 < scene.foot.rows() as i32).then(|| format!("{letter} {number}"))
    };
    let (title, w, v) = (if title.len() <= room { title } else { short }, line(0, "w", w), line(1, "v", v));
    let letters = [&title].into_iter().chain(&w).chain(&v).map(|line| line.chars().count()).max();
    let mut lines = vec![text("title", x, y + 18, title)];
    lines.extend(w.map(|w| text("sum", x, y + 32, w)));
    lines.extend(v.map(|v| text("sum", x, y + 46, v)));
    let face = html! {
        <>
            {rect("halo", [left, y, right - left, 50])}
            {path("bracket", format!("M{left} {y}v5H{right}v-5"))}
            {label(scene, (left, right), 7 * letters.unwrap_or(0) as i32, lines)}
        </>
    };
    let key = format!("{}{}", block.as_deref().unwrap_or("bin"), if block.is_some() { 0 } else { bins[0] });
    Some(
        html! { <g {key} class="group" data-block={block}>{ui.pointable("g", "symbol", &note, bins, face)}</g> },
    )
}
