//! What the proof draws when an item fits nowhere: that item, the bins C, F and ℋ, and the three parts.

use std::ops::Range;

use yew::prelude::*;

use super::items::inner_width;
use super::shapes::{label, path, rect, text};
use crate::proof::{Failure, Part};
use crate::ui::picture::{AXIS, HEAD, Scene};
use crate::ui::views::widgets::{Ui, wrap};
use crate::ui::words::{fitted, part_letter, part_meaning, readable};

/// The shading behind the bins.
pub fn parts(ui: &Ui<'_>, scene: &Scene<'_>) -> Html {
    let part = |part| {
        let failure = scene.failure.as_ref()?;
        let ((left, right), (bins, weight)) = (span(scene, failure.places(part)?)?, failure.part(part)?);
        let (margin, letter) = ((scene.layout.pitch - scene.layout.bin_width) / 2 - 1, part_letter(part));
        let number = fitted(weight, ((right - left) as usize / 8).saturating_sub(7).min(10), false);
        let words = if number.is_empty() { letter.to_owned() } else { format!("w({letter}) = {number}") };
        let line = text("weight", (left + right) / 2, 16, words.replace("= ≈", "≈ "));
        let face = [
            rect("shade", [left - margin, 0, right - left + 2 * margin, scene.layout.floor + 1]),
            label(scene, (left, right), 8 * words.chars().count() as i32 + 8, vec![line]),
        ];
        let note = format!("{} It weighs {}.", part_meaning(part), readable(weight));
        let class = if part == Part::D { "symbol middle" } else { "symbol" };
        Some(ui.pointable("g", class, &note, &bins, Html::from_iter(face)))
    };
    wrap("g", "parts", [Part::C, Part::D, Part::F].map(|name| part(name).unwrap_or_default()))
}

/// The left and right edge of some places of the list.
fn span(scene: &Scene<'_>, places: Range<usize>) -> Option<(i32, i32)> {
    let from = scene.columns.list_from;
    scene.layout.span(&(from + places.start..from + places.end))
}

/// What is drawn over the items.
pub fn marks(ui: &Ui<'_>, scene: &Scene<'_>) -> Html {
    let Some(failure) = &scene.failure else { return Html::default() };
    let (critical, last) = (failure.critical_bin(), failure.final_bin());
    let badge = |bin: Option<usize>, letter: &'static str, note: &str, y: i32| {
        let (x, y) = (scene.x_of(bin?)?, scene.layout.floor - y);
        let face = [rect("", [x - 8, y - 16, 16, 16]), text("", x, y - 4, letter)];
        Some(ui.pointable("g", "symbol badge", note, &[bin?], Html::from_iter(face)))
    };
    let of_c = format!("The critical bin C: the first bin of the list with s ≤ {}.", ui.units().of(12));
    let of_f = "The final bin F: the last one with no huge item. The proof counts the failed item f into it.";
    let marks = [
        failed_item(scene, failure),
        huge_bins(ui, scene, failure),
        badge(critical, "C", &of_c, if critical == last { 13 } else { -5 }),
        badge(last, "F", of_f, -5),
    ];
    wrap("g", "", marks.map(Option::unwrap_or_default))
}

/// On top of F, cut off where the picture ends; or lying above the bins, where the proof names no F.
fn failed_item(scene: &Scene<'_>, failure: &Failure<'_>) -> Option<Html> {
    let (layout, size) = (&scene.layout, scene.instance.grid().number(failure.f));
    let boxed = |[x, y, width, height]: [i32; 4], words: String| {
        vec![rect("", [x, y, width, height]), text("", x + width / 2, y + height / 2 + 4, words)]
    };
    let face = match failure.final_bin() {
        Some(bin) => {
            let (load, width) = (scene.bins[bin].s(), inner_width(layout));
            let top = layout.y(load + failure.f).max(HEAD - 18);
            let words = [format!("f = {}", fitted(size, 5, false)), "f".into()];
            let words = words.into_iter().find(|words| words.chars().count() as i32 * 6 <= width);
            boxed(
                [scene.x_of(bin)? - width / 2, top, width, layout.y(load) - top - 1],
                words.unwrap_or_default(),
            )
        }
        None => {
            let words = format!("f = {} fits nowhere", readable(size));
            let banner = boxed([(AXIS + layout.width) / 2 - 95, 12, 190, 28], words);
            vec![label(scene, (AXIS, layout.width), 0, banner)]
        }
    };
    Some(wrap("g", "failed", face))
}

fn huge_bins(ui: &Ui<'_>, scene: &Scene<'_>, failure: &Failure<'_>) -> Option<Html> {
    let places = failure.huge_places()?;
    let ((left, right), y) = (span(scene, places.clone())?, scene.layout.y(scene.wall()) - 5);
    let face = [
        rect("halo", [left, y - 22, right - left, 22]),
        path("bracket", format!("M{left} {y}v-5H{right}v5")),
        text("weight", (left + right) / 2, y - 9, "ℋ"),
    ];
    let bins = &scene.columns.order[scene.columns.list_from + places.start..];
    Some(ui.pointable(
        "g",
        "symbol",
        "ℋ: the list’s bins with a huge item. They end it.",
        bins,
        Html::from_iter(face),
    ))
}
