//! Draws the proof's ledger, and the tints that tie its lines to the bins. Each tint has a small shape of its own,
//! for readers who cannot tell the colours apart.

use yew::prelude::*;

use super::marks::stretches;
use super::shapes::{group, label, label_within, likely_width, path, rect};
use crate::ui::picture::ledger::{Ledger, LedgerLine};
use crate::ui::picture::lengths::{baseline_at, tenths};
use crate::ui::picture::{Area, Columns, DrawnBin, PictureLayout, ledger_text};
use crate::ui::words::numbers::Units;

const TINTS: [&str; 6] = ["tint-1", "tint-2", "tint-3", "tint-4", "tint-5", "tint-6"];

/// A band of each line's tint behind its bins. The gaps between blocks stay clear.
pub fn bands(ledger: &Ledger, layout: &PictureLayout, drawn_bins: &[DrawnBin]) -> Html {
    let em = layout.em;
    let top = layout.rim - em / 3;
    let bottom = layout.end_of_bins() + em * tenths::TINT_SHAPES / 10;
    let mut bands = Vec::new();
    for (line, tint) in ledger.lines.iter().filter_map(|line| Some((line, line.tint?))) {
        for span in stretches(&line.bins, drawn_bins, layout, 0) {
            let band = Area { x: span.start, y: top, width: span.end - span.start, height: bottom - top };
            let shapes =
                [rect("band", band, em / 3), tint_shape(tint, band.middle().0, bottom - em * 3 / 5, em)];
            bands.push(html! { <g class={TINTS[tint]}>{ for shapes }</g> });
        }
    }
    group("bands", bands)
}

/// The ledger, if the layout has room for one. It is about as wide as the bins, and stands under them.
pub fn ledger(ledger: &Ledger, layout: &PictureLayout, units: Units) -> Option<Html> {
    let room = layout.rows.ledger.as_ref()?;
    let em = layout.em;
    let Columns { left, right, .. } = layout.columns;
    let width = (right - left).clamp(36 * em, 52 * em).min(layout.width);
    let x = ((left + right - width) / 2).clamp(0, layout.width - width);
    let sheet = Sheet { x, width, em, is_wide: width >= 34 * em };
    let first_line =
        room.start + em * (tenths::TINT_SHAPES + tenths::LEDGER_HEADINGS) / 10 + layout.gap_above_ledger;
    let pitch = (room.end - first_line) / (ledger.lines.len().max(3) as i32 + 1);

    let draw_line = |line: &LedgerLine, index: i32, class: &'static str| {
        let area = Area { x, y: first_line + index * pitch, width, height: pitch - pitch / 8 };
        let (_, level) = area.middle();
        let [promise, actual] = ledger_text::cells(line, units);
        html! {
            <g class={classes!(class, line.tint.map(|tint| TINTS[tint]), line.is_current.then_some("current"))}>
                { rect("band", area, em / 3) }
                { sheet.row(line.tint, &line.names, [&promise, &actual], level, line.is_current || class == "total") }
            </g>
        }
    };
    let headings = ledger_text::HEADINGS[usize::from(!sheet.is_wide)];
    Some(html! {
        <g class="ledger">
            <g class="headings">{ sheet.row(None, &ledger.titles, headings, first_line - em * 4 / 5, false) }</g>
            <g>{ for ledger.lines.iter().zip(0..).map(|(line, index)| draw_line(line, index, "entry")) }</g>
            { draw_line(&ledger.total, ledger.lines.len() as i32, "total") }
        </g>
    })
}

/// The room that the rows of a ledger have.
struct Sheet {
    x: i32,
    width: i32,
    em: i32,
    is_wide: bool,
}

impl Sheet {
    /// A row around this level: the shape of its tint, the longer name that fits, and two cells.
    fn row(
        &self,
        tint: Option<usize>,
        names: &[String; 2],
        cells: [&str; 2],
        level: i32,
        is_bold: bool,
    ) -> Html {
        let em = self.em;
        let (padding, cell_width) = if self.is_wide { (em, 8 * em) } else { (em / 3, em * 9 / 2) };
        let left = self.x + padding + em * 6 / 5;
        let right = self.x + self.width - padding;
        let room_for_name = right - 2 * cell_width - left;
        let name = names.iter().find(|name| likely_width(name, em) <= room_for_name).unwrap_or(&names[1]);
        let y = baseline_at(level, em);
        let (start, end) = if is_bold { ("start strong", "end strong") } else { ("start", "end") };
        let cell = |cell: &str, x| match cell {
            "?" => label("end open", x, y, cell),
            _ => label_within(end, x, y, cell, cell_width - em / 3, em),
        };
        html! {
            <>
                { tint.map(|tint| tint_shape(tint, left - em * 3 / 4, level, em)) }
                { label_within(start, left, y, name, room_for_name + em / 2, em) }
                { cell(cells[0], right - cell_width) }
                { cell(cells[1], right) }
            </>
        }
    }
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
