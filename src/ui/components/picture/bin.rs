//! One bin: its vessel and its items, and under them its number, type, size, weight and value.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::item::{Item, ItemStyle};
use super::shapes::{dots, group, label_within, path, rect};
use crate::model::{Grid, Number, Ticks};
use crate::online::proof::Budget;
use crate::ui::picture::{Area, Layout, Piece, Stack};
use crate::ui::text::numbers::{fitted, fitted_excess, readable};
use crate::ui::text::picture as text;

/// What all bins of a picture have in common.
#[derive(PartialEq)]
pub struct Setting {
    pub layout: Rc<Layout>,
    pub grid: Grid,
    pub rim: Number,
    pub items: ItemStyle,
    /// Gives each bin the `data-` attributes that `docs/embedding.md` promises.
    pub is_main: bool,
    pub oninspect: Callback<Option<usize>>,
    pub onpick: Option<Callback<usize>>,
}

#[derive(PartialEq, Properties)]
pub struct BinProps {
    pub stack: Stack,
    pub setting: Rc<Setting>,
    /// Stands in place of the type.
    pub paper_name: Option<String>,
    pub is_lit: bool,
    pub is_dimmed: bool,
    pub lit_item: Option<usize>,
    /// The item that arrived last, if it is in this bin.
    pub last_item: Option<usize>,
}

#[component]
pub fn BinColumn(props: &BinProps) -> Html {
    let BinProps { stack, setting, .. } = props;
    let Setting { layout, grid, .. } = &**setting;
    let bin = stack.bin;
    let whole =
        Area { x: 0, y: layout.rim - 4, width: layout.pitch, height: layout.end_of_bins() - layout.rim + 5 };
    let hook = |number: Number| setting.is_main.then(|| for_scripts(number));
    let load = grid.number(stack.placed.s());

    let mut shapes = vec![rect("halo transient", whole, 5), open_vessel(layout.vessel()), numbers(props)];
    shapes.push(group("", stack.pieces.iter().map(|piece| item(piece, props)).collect()));
    if let Some(onpick) = &setting.onpick {
        shapes.push(button(whole, text::pick(bin, &readable(load)), onpick.reform(move |()| bin)));
    }
    let class = classes!(
        "bin",
        props.is_lit.then_some("lit"),
        props.is_dimmed.then_some("dimmed"),
        setting.onpick.as_ref().map(|_| "pickable"),
    );
    html! {
        <g
            {class}
            transform={format!("translate({} 0)", layout.x(stack.column))}
            data-bin={setting.is_main.then(|| bin.to_string())}
            data-load={hook(load)}
            data-w={hook(grid.scale().number(stack.placed.w(grid.scale())))}
            data-v={hook(i64::from(stack.placed.v()).into())}
            onmouseenter={setting.oninspect.reform(move |_| Some(bin))}
            onmouseleave={setting.oninspect.reform(|_| None)}
        >
            { for shapes }
        </g>
    }
}

/// A vessel that is open at the top.
pub fn open_vessel(Area { x, y, width, height }: Area) -> Html {
    let r = (width / 6).min(5);
    let (side, bottom) = (height + 1 - r, width - 2 * r);
    path("vessel", format!("M{x} {y}v{side}q0 {r} {r} {r}h{bottom}q{r} 0 {r} -{r}v-{side}"))
}

/// A clear sheet over the bin. Were the bin itself the button, its name would have to repeat all of its numbers.
fn button(area: Area, label: String, onpress: Callback<()>) -> Html {
    let onclick = {
        let onpress = onpress.clone();
        // The second half of a double click would place an item that the user has not yet seen.
        move |event: MouseEvent| {
            if event.detail() < 2 {
                onpress.emit(());
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            onpress.emit(());
        }
    };
    html! {
        <g class="pick transient" role="button" tabindex="0" aria-label={label} {onclick} {onkeydown}>
            { rect("", area, 5) }
        </g>
    }
}

/// A number as JavaScript reads it. Only a number with many digits needs JavaScript's own rounding.
fn for_scripts(number: Number) -> String {
    let rounded = || js_sys::JSON::stringify(&number.to_f64().into()).map(String::from).unwrap_or_default();
    number.decimal().filter(|text| text.len() <= 15).unwrap_or_else(rounded)
}

fn item(piece: &Piece, props: &BinProps) -> Html {
    let Setting { layout, grid, items, .. } = &*props.setting;
    let look = match Some(piece.item) {
        item if item == props.lit_item => Some("lit"),
        _ if piece.is_stuck => Some("stuck"),
        item if item == props.last_item => Some("last"),
        _ => None,
    };
    // The size decides, because rounding can make one of two equal items a pixel higher.
    let has_label = piece.is_single && (piece.is_stuck || layout.height_of(piece.size) > layout.em);
    let size = has_label.then(|| grid.number(piece.size));
    Item { area: piece.area, size, class: piece.class, is_old: piece.is_old, look }.draw(items)
}

fn numbers(BinProps { stack, setting, paper_name, .. }: &BinProps) -> Html {
    let Setting { layout, grid, rim, .. } = &**setting;
    let mut shapes = Vec::new();
    if let Some(row) = &layout.number_row {
        shapes.push(cell(layout, "name", layout.line_in(row) + 2, &(stack.bin + 1).to_string()));
    }
    if let Some((bin_type, row)) = stack.bin_type.zip(layout.type_row.as_ref()) {
        let letters = (layout.pitch * 9 / (5 * layout.em)) as usize;
        let name = paper_name.clone().unwrap_or_else(|| text::bin_type(bin_type, letters));
        shapes.push(cell(layout, "type", layout.line_in(row), &name));
    }
    if let Some(row) = &layout.size_row {
        let size = grid.number(stack.drawn.s());
        let class = if size > *rim { "size over" } else { "size" };
        shapes.push(cell(layout, class, layout.line_in(row), &fitted(size, room(layout), false)));
    }
    if let Some(row) = &layout.excess_row {
        let excess = grid.number(Budget::Size.excess_of(stack.drawn, grid.scale()));
        shapes.push(cell(layout, "excess", layout.line_in(row), &fitted_excess(excess, room(layout))));
    }
    if let Some(row) = &layout.weight_row {
        shapes.push(weight(stack.drawn.w(grid.scale()), *grid, layout, row));
    }
    if let Some(row) = &layout.value_row {
        shapes.push(value(stack.drawn.v(), layout, row));
    }
    group("numbers", shapes)
}

/// The number w, and under it a bar to the left or to the right of zero.
fn weight(w: Ticks, grid: Grid, layout: &Layout, row: &Range<i32>) -> Html {
    let class = if w > 0 { "weight plus" } else { "weight" };
    let share = w as f64 / layout.longest_weight as f64;
    if !layout.has_labels() {
        return group(class, vec![upright_bar(share, layout, row)]);
    }
    let [first_line, second_line] = layout.lines_in(row);
    let zero = layout.pitch / 2;
    let length = bar_length(share, layout.vessel().width / 2);
    let top = second_line - layout.em * 6 / 10;
    let bar =
        Area { x: if w > 0 { zero } else { zero - length }, y: top, width: length, height: layout.em / 2 };
    let shapes = vec![
        cell(layout, "w", first_line, &fitted_excess(grid.number(w), room(layout))),
        rect("bar", bar, 1),
        path("zero", format!("M{zero} {}v{}", top - 2, bar.height + 4)),
    ];
    group(class, shapes)
}

/// The number v, and under it the three dots that an offline bin can hold, filled as far as the bin's value goes.
fn value(v: i32, layout: &Layout, row: &Range<i32>) -> Html {
    let class = if v > 0 { "value plus" } else { "value" };
    if !layout.has_labels() {
        return group(class, vec![upright_bar(f64::from(v) / 3.0, layout, row)]);
    }
    let [first_line, second_line] = layout.lines_in(row);
    let (filled, places) = (v + 3, 3 + v.max(0));
    let spacing = (layout.vessel().width / places).min(layout.em * 8 / 10) / 2 * 2;
    let (middle, level) = (layout.pitch / 2, second_line - layout.em * 4 / 10);
    let shapes = vec![
        cell(layout, "v", first_line, &fitted_excess(i64::from(v).into(), room(layout))),
        dots("dots open", (middle, level), places, spacing),
        dots("dots", (middle - spacing * (places - filled) / 2, level), filled, spacing),
    ];
    group(class, shapes)
}

/// A bin that is too narrow for numbers has a bar above or below the middle of the row.
fn upright_bar(share: f64, layout: &Layout, row: &Range<i32>) -> Html {
    let zero = (row.start + row.end) / 2;
    let height = bar_length(share, zero - row.start - 1);
    rect("bar", Area { y: if share > 0.0 { zero - height } else { zero }, height, ..layout.vessel() }, 0)
}

/// Only zero is too small to see.
fn bar_length(share: f64, full: i32) -> i32 {
    if share == 0.0 { 0 } else { ((share.abs().min(1.0) * f64::from(full)) as i32).max(2) }
}

/// How many characters a number under a bin may have.
fn room(layout: &Layout) -> usize {
    layout.characters_in(layout.pitch).min(8)
}

fn cell(layout: &Layout, class: &'static str, y: i32, text: &str) -> Html {
    label_within(class, layout.pitch / 2, y, text, layout.pitch - layout.em / 3, layout.em)
}
