//! The bins of the picture, each with its name, `s`, `w` and `v`.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::shapes::{label, moved, rect, text, walls};
use crate::model::{BinType, Number};
use crate::ui::content::Detail;
use crate::ui::picture::{AXIS, Foot, Scene};
use crate::ui::state::{Action, Pointed};
use crate::ui::views::widgets::{Ui, wrap};
use crate::ui::words::{Name, SYMBOLS, fitted, name};

/// The bins in order of number and keyed, so that each slides to its column.
pub fn bins(ui: &Ui<'_>, scene: &Scene<'_>, insides: Vec<Vec<Html>>) -> Html {
    let (order, window) = (&scene.columns.order, &scene.layout.window);
    let mut ranked = vec![Html::default(); window.len()];
    for (column, inside) in window.clone().zip(insides) {
        let rank = order[window.clone()].iter().filter(|&&other| other < order[column]).count();
        ranked[rank] = bin(ui, scene, column, inside);
    }
    let class = ui.state.waiting().map(|_| "choosing");
    html! { <g {class}>{for ranked}</g> }
}

fn bin(ui: &Ui<'_>, scene: &Scene<'_>, column: usize, inside: Vec<Html>) -> Html {
    let (layout, grid, bin) = (&scene.layout, scene.instance.grid(), scene.columns.order[column]);
    let (scale, placed, top) = (grid.scale(), scene.bins[bin], layout.y(scene.wall()) - 4);
    html! {
        <g key={bin} class={if scene.lit.contains(&bin) { "bin lit" } else { "bin" }}
            style={moved(layout.x(column).unwrap_or(0), 0)}
            data-bin={bin.to_string()} data-load={plain(grid.number(placed.s()))}
            data-w={plain(scale.number(placed.w(scale)))} data-v={placed.v().to_string()}
            onpointerenter={ui.on(Action::Point(Some(Pointed::Bin(bin))))} onpointerleave={ui.on_leave()}
            onclick={ui.state.waiting().map(|_| ui.on(Action::Pick(Some(bin))))}>
            {rect("halo", [-layout.pitch / 2, top, layout.pitch, layout.floor + scene.foot.bracket() - 2 - top])}
            {walls(scene)}
            {Html::from_iter(inside)}
            {labels(scene, column)}
        </g>
    }
}

/// A number as JavaScript reads it. Only one with many digits needs JavaScript's own rounding.
fn plain(number: Number) -> String {
    number.decimal().filter(|text| text.len() <= 15).unwrap_or_else(|| {
        js_sys::JSON::stringify(&JsValue::from(number.to_f64())).map(String::from).unwrap_or_default()
    })
}

/// What stands under a bin, where there is room.
pub fn labels(scene: &Scene<'_>, column: usize) -> Html {
    let (layout, grid, bin) = (&scene.layout, scene.instance.grid(), scene.columns.order[column]);
    let (contents, room) = (scene.contents(bin), layout.room());
    if room == 0 {
        return Html::default();
    }
    let number = format!("bin {}", bin + 1);
    let number = if number.len() > room + 1 || layout.is_dense() && scene.bins.len() > 9 {
        (bin + 1).to_string()
    } else {
        number
    };
    let mut lines = vec![text("number", 0, layout.floor + scene.foot.number(), number)];
    let values = [
        grid.number(contents.s()),
        grid.scale().number(contents.w(grid.scale())),
        i64::from(contents.v()).into(),
    ];
    for (row, value) in values.into_iter().enumerate().take(scene.foot.rows()) {
        let class = if value.numerator() < 0 { "cell negative" } else { "cell" };
        lines.push(text(class, 0, layout.floor + scene.foot.row(row), fitted(value, room, row > 0)));
    }
    if let Some(packing) = scene.packing.filter(|_| scene.foot.0 > Detail::Sizes) {
        let y = layout.floor + Foot::NAME;
        lines.push(match scene.columns.place(column).and_then(|place| name(packing, place)) {
            Some(Name { letter, index }) => {
                text("name", 0, y, html! { <>{letter}<tspan class="index" dy="3">{index}</tspan></> })
            }
            None => text("type", 0, y, type_label(packing.engine.types()[bin], layout.pitch)),
        });
    }
    let (x, half) = (layout.x(column).unwrap_or(0), layout.pitch / 2);
    label(scene, (x - half, x + half), layout.pitch - 2, lines)
}

fn type_label(bin_type: BinType, pitch: i32) -> &'static str {
    match bin_type {
        _ if pitch >= 86 => bin_type.name(),
        BinType::Complete if pitch < 62 => "✓",
        BinType::MediumItem if pitch < 54 => "med.",
        BinType::Regular if pitch < 50 => "reg.",
        BinType::Empty if pitch < 36 => "–",
        _ => bin_type.name().trim_end_matches("-item"),
    }
}

/// The letters left of the rows.
pub fn row_names(ui: &Ui<'_>, scene: &Scene<'_>) -> Html {
    let layout = &scene.layout;
    let x = layout.x(layout.window.start).map_or(AXIS, |x| x - layout.pitch / 2) - 12;
    let count = if layout.room() > 0 { scene.foot.rows() } else { 0 };
    let rows = SYMBOLS.into_iter().enumerate().take(count).map(|(row, (letter, note))| {
        let y = layout.floor + scene.foot.row(row);
        let face = [rect("halo", [x - 12, y - 11, 24, 14]), text("name", x, y, letter)];
        ui.pointable("g", "symbol", note, &[], Html::from_iter(face))
    });
    wrap("g", "", rows.collect::<Vec<_>>())
}
