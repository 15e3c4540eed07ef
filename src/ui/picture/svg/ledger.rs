//! Draws the proof's ledger, and the tints that tie its lines to the bins. Each tint has a small shape of its own,
//! for readers who cannot tell the colours apart.

use yew::prelude::*;

use super::marks::runs_of_columns;
use super::shapes::{group, label, label_within, path, rect};
use super::text_width::text_width;
use crate::ui::picture::area::Area;
use crate::ui::picture::drawn_bins::DrawnBin;
use crate::ui::picture::layout::PictureLayout;
use crate::ui::picture::ledger::{Ledger, LedgerLine};
use crate::ui::picture::lengths::tenths;
use crate::ui::run::text::proof::ledger as text;
use crate::ui::words::numbers::Units;

const TINTS: [&str; 6] = ["tint-1", "tint-2", "tint-3", "tint-4", "tint-5", "tint-6"];

/// A band of each line's tint behind its bins. The gaps between blocks stay clear.
pub fn bands(ledger: &Ledger, layout: &PictureLayout, drawn_bins: &[DrawnBin]) -> Html {
    let em = layout.em;
    let top = layout.rim - em / 3;
    let bottom = layout.end_of_bins() + em * tenths::TINT_SHAPES / 10;
    let mut bands = Vec::new();
    for (line, tint) in ledger.lines.iter().filter_map(|line| Some((line, line.tint?))) {
        for span in
            runs_of_columns(&line.bins, drawn_bins).into_iter().flat_map(|columns| layout.spans(columns))
        {
            let band = Area { x: span.start, y: top, width: span.end - span.start, height: bottom - top };
            let shapes =
                [rect("band", band, em / 3), tint_shape(tint, band.middle().0, bottom - em * 3 / 5, em)];
            bands.push(html! { <g class={TINTS[tint]}>{ for shapes }</g> });
        }
    }
    group("bands", bands)
}

/// Where the three columns of the ledger stand.
struct LedgerColumns {
    left: i32,
    width: i32,
    names: i32,
    room_for_names: i32,
    /// The right edges of the promises and of the run's numbers.
    numbers: [i32; 2],
    room_for_number: i32,
    is_wide: bool,
}

impl LedgerColumns {
    /// The ledger is about as wide as the bins, and stands under them.
    fn new(layout: &PictureLayout) -> Self {
        let em = layout.em;
        let width = (layout.right - layout.left).clamp(36 * em, 52 * em).min(layout.width);
        let left = ((layout.left + layout.right - width) / 2).clamp(0, layout.width - width);
        let is_wide = width >= 34 * em;
        let (padding, room_for_number) = if is_wide { (em, 8 * em) } else { (em / 3, em * 9 / 2) };
        let end = left + width - padding;
        let names = left + padding + em * 6 / 5;
        let room_for_names = end - 2 * room_for_number - names;
        Self {
            left,
            width,
            names,
            room_for_names,
            numbers: [end - room_for_number, end],
            room_for_number,
            is_wide,
        }
    }

    /// A row of words around this level.
    fn row(
        &self,
        names: &[String; 2],
        cells: [&str; 2],
        level: i32,
        is_strong: bool,
        layout: &PictureLayout,
    ) -> Html {
        let em = layout.em;
        let y = layout.baseline(level);
        let name =
            names.iter().find(|name| text_width(name, em, true) <= self.room_for_names).unwrap_or(&names[1]);
        let (start, end) = if is_strong { ("start strong", "end strong") } else { ("start", "end") };
        let cell = |(cell, x): (&str, i32)| match cell {
            "?" => label("end open", x, y, cell),
            _ => label_within(end, x, y, cell, self.room_for_number - em / 3, em),
        };
        html! {
            <>
                { label_within(start, self.names, y, name, self.room_for_names + em / 2, em) }
                { for cells.into_iter().zip(self.numbers).map(cell) }
            </>
        }
    }
}

/// The ledger, if the layout has room for one.
pub fn ledger(ledger: &Ledger, layout: &PictureLayout, units: Units) -> Option<Html> {
    let room = layout.ledger_row.as_ref()?;
    let em = layout.em;
    let columns = LedgerColumns::new(layout);
    let first_line =
        room.start + em * (tenths::TINT_SHAPES + tenths::LEDGER_HEADINGS) / 10 + layout.gap_above_ledger;
    let pitch = (room.end - first_line) / (ledger.lines.len().max(3) as i32 + 1);

    let draw_line = |line: &LedgerLine, index: i32, class: &'static str| {
        let area = Area {
            x: columns.left,
            y: first_line + index * pitch,
            width: columns.width,
            height: pitch - pitch / 8,
        };
        let (_, level) = area.middle();
        let [promise, actual] = text::cells(line, units);
        html! {
            <g class={classes!(class, line.tint.map(|tint| TINTS[tint]), line.is_current.then_some("current"))}>
                { rect("band", area, em / 3) }
                { line.tint.map(|tint| tint_shape(tint, columns.names - em * 3 / 4, level, em)) }
                { columns.row(&line.names, [&promise, &actual], level, line.is_current || class == "total", layout) }
            </g>
        }
    };
    let headings = text::HEADINGS[usize::from(!columns.is_wide)];
    Some(html! {
        <g class="ledger">
            <g class="headings">{ columns.row(&ledger.titles, headings, first_line - em * 4 / 5, false, layout) }</g>
            <g>{ for ledger.lines.iter().zip(0..).map(|(line, index)| draw_line(line, index, "entry")) }</g>
            { draw_line(&ledger.total, ledger.lines.len() as i32, "total") }
        </g>
    })
}

/// The small shape of a tint, around a point.
fn tint_shape(tint: usize, x: i32, y: i32, em: i32) -> Html {
    let r = (em * 3 / 10).max(3);
    let d = 2 * r;
    let outline = match tint {
        0 => format!("m-{r} {r}h{d}l-{r} -{d}z"),
        1 => format!("m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0"),
        2 => format!("m-{r} -{r}h{d}v{d}h-{d}z"),
        3 => format!("m-{0} 0l{0} {0}l{0} -{0}l-{0} -{0}z", r + 1),
        4 => format!("m-{r} -{r}h{d}l-{r} {d}z"),
        _ => format!("m-{r} -{}h{d}v{r}h-{d}z", r / 2),
    };
    path("shape", format!("M{x} {y}{outline}"))
}
