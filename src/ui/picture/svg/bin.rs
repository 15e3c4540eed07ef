//! Draws one bin: its outline and its items, and under them its number, type, size, weight and value.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::item::{ItemShape, ItemStyle, draw_narrow};
use super::shapes::{dots, group, label, label_within, likely_width, number_within, path, rect};
use crate::model::{Grid, Number, Ticks};
use crate::online::proof::Budget;
use crate::ui::picture::drawn_bins::{DrawnBin, DrawnItem};
use crate::ui::picture::{Area, PictureLayout, text};
use crate::ui::words::numbers::{Units, fitted, fitted_excess, readable};

/// What all bins of a picture have in common.
#[derive(PartialEq)]
pub struct SharedBinProps {
    pub layout: Rc<PictureLayout>,
    pub grid: Grid,
    pub rim: Number,
    pub items: ItemStyle,
    /// The number that stands under the bin's size.
    pub measure: Option<Budget>,
    /// Gives each bin the `data-` attributes that `docs/embedding.md` promises.
    pub is_main: bool,
    /// Hears which bin the mouse is over.
    pub oninspect: Callback<Option<usize>>,
    /// Makes each bin a button.
    pub onpick: Option<Callback<usize>>,
}

#[derive(PartialEq, Properties)]
pub struct BinProps {
    pub drawn_bin: DrawnBin,
    pub shared: Rc<SharedBinProps>,
    /// The paper's name for the bin, which is shown in place of its type.
    pub paper_name: Option<String>,
    /// Whether the bin has a halo, because the user or some words point at it.
    pub is_lit: bool,
    /// Whether the bin is faint, because the stage of the proof is about other bins.
    pub is_dimmed: bool,
    /// Whether the bin's number is marked, because the words on show name the bin.
    pub is_named: bool,
    /// The items of this bin that stand out, each with its class for the style sheet. The first entry counts.
    pub looks: Vec<(usize, &'static str)>,
}

/// One column of the picture.
#[component]
pub fn BinColumn(props: &BinProps) -> Html {
    let BinProps { drawn_bin, shared, .. } = props;
    let SharedBinProps { layout, grid, .. } = &**shared;
    let bin = drawn_bin.bin;
    let whole_column = Area {
        x: 0,
        y: layout.rim - 4,
        width: layout.columns.width,
        height: layout.end_of_bins() - layout.rim + 5,
    };
    let data_attribute = |number: Number| shared.is_main.then(|| for_scripts(number));
    let load = grid.number(drawn_bin.placed.s());

    let mut shapes = vec![
        rect("halo transient", whole_column, 5),
        open_bin_outline(layout.bin_outline()),
        numbers_under_bin(props),
        group("", items_in_bin(props)),
    ];
    if let Some(onpick) = &shared.onpick {
        let label = text::pick(bin, &readable(load));
        shapes.push(pick_button(whole_column, label, onpick.reform(move |()| bin)));
    }
    let class = classes!(
        "bin",
        props.is_lit.then_some("lit"),
        props.is_dimmed.then_some("dimmed"),
        shared.onpick.as_ref().map(|_| "pickable"),
    );
    html! {
        <g
            {class}
            transform={format!("translate({} 0)", layout.columns.x(drawn_bin.column))}
            data-bin={shared.is_main.then(|| bin.to_string())}
            data-load={data_attribute(load)}
            data-w={data_attribute(grid.scale().number(drawn_bin.placed.w(grid.scale())))}
            data-v={data_attribute(i64::from(drawn_bin.placed.v()).into())}
            onmouseenter={shared.oninspect.reform(move |_| Some(bin))}
            onmouseleave={shared.oninspect.reform(|_| None)}
        >
            { for shapes }
        </g>
    }
}

/// The outline of a bin, which is open at the top and has round corners at the bottom.
pub fn open_bin_outline(Area { x, y, width, height }: Area) -> Html {
    let r = (width / 6).min(5);
    let side = height + 1 - r;
    let bottom = width - 2 * r;
    path("vessel", format!("M{x} {y}v{side}q0 {r} {r} {r}h{bottom}q{r} 0 {r} -{r}v-{side}"))
}

/// A transparent button over the bin. If the bin itself were the button, its label for screen readers would
/// have to repeat all of its numbers.
fn pick_button(area: Area, label: String, onpress: Callback<()>) -> Html {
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

/// JavaScript reads a decimal of up to this many digits and writes it back unchanged.
const EXACT_DIGITS: usize = 15;

/// A number for a `data-` attribute, written as JavaScript would write it.
fn for_scripts(number: Number) -> String {
    let rounded = || js_sys::JSON::stringify(&number.to_f64().into()).map(String::from).unwrap_or_default();
    number.decimal().filter(|text| text.len() <= EXACT_DIGITS).unwrap_or_else(rounded)
}

fn items_in_bin(props: &BinProps) -> Vec<Html> {
    let SharedBinProps { layout, items: style, .. } = &*props.shared;
    let items: Vec<ItemShape> = props.drawn_bin.items.iter().map(|item| item_shape(item, props)).collect();
    if layout.bin_outline().width < layout.em {
        draw_narrow(&items, style)
    } else {
        items.iter().map(|item| item.draw(style)).collect()
    }
}

/// Decides how one item of the bin looks.
fn item_shape(drawn_item: &DrawnItem, props: &BinProps) -> ItemShape {
    let SharedBinProps { layout, grid, .. } = &*props.shared;
    let look = props.looks.iter().find(|(item, _)| *item == drawn_item.item).map(|&(_, look)| look);
    let look = match look {
        Some("lit") if drawn_item.is_stuck => Some("stuck lit"),
        _ if drawn_item.is_stuck => Some("stuck"),
        look => look,
    };
    // The item's size decides, and not its rectangle, because rounding can make one of two equal items a pixel
    // higher.
    let has_label =
        drawn_item.is_single && (drawn_item.is_stuck || layout.height_of(drawn_item.size) > layout.em);
    let size = has_label.then(|| grid.number(drawn_item.size));
    ItemShape { area: drawn_item.area, size, class: drawn_item.class, is_old: drawn_item.is_old, look }
}

/// Draws the bin's part of each row that the layout has.
fn numbers_under_bin(BinProps { drawn_bin, shared, paper_name, is_named, .. }: &BinProps) -> Html {
    let SharedBinProps { layout, grid, rim, measure, .. } = &**shared;
    let mut shapes = Vec::new();
    if layout.rows.number.is_some() {
        shapes.push(bin_number(drawn_bin, *is_named, layout));
    }
    if let Some((bin_type, row)) = drawn_bin.bin_type.zip(layout.rows.bin_type.as_ref()) {
        let letters = (layout.columns.width * 9 / (5 * layout.em)) as usize;
        let name = paper_name.clone().unwrap_or_else(|| text::bin_type(bin_type, letters));
        shapes.push(centred_text(layout, "type", layout.line_in(row), &name));
    }
    if let Some(row) = &layout.rows.size {
        let size = grid.number(drawn_bin.counted.s());
        let class = if size > *rim { "size over strong" } else { "size" };
        shapes.push(centred_number(layout, class, layout.line_in(row), |room| fitted(size, room)));
    }
    if let Some((row, budget)) = layout.rows.excess.as_ref().zip(*measure) {
        let excess = Units(*grid).excess_as_number(budget, budget.excess_of(drawn_bin.counted, grid.scale()));
        let class = if layout.columns.width > 3 * layout.em { "excess strong" } else { "excess" };
        // The ledger adds these numbers up, so a plus sign gives way before a digit does.
        let write = |room| {
            let is_decimal = |form: &String| !form.is_empty() && !form.contains(['≈', '<', '>', '/']);
            let forms = [fitted_excess(excess, room), fitted(excess, room)];
            forms.iter().find(|form| is_decimal(form)).unwrap_or(&forms[0]).clone()
        };
        shapes.push(centred_number(layout, class, layout.line_in(row), write));
    }
    if let Some(row) = &layout.rows.weight {
        shapes.push(weight_cell(drawn_bin.counted.w(grid.scale()), *grid, layout, row));
    }
    if let Some(row) = &layout.rows.value {
        shapes.push(value_cell(drawn_bin.counted.v(), layout, row));
    }
    group("numbers", shapes)
}

/// The bin's own number. That of a named bin stands on a plate.
fn bin_number(drawn_bin: &DrawnBin, is_named: bool, layout: &PictureLayout) -> Html {
    let em = layout.em;
    let number = (drawn_bin.bin + 1).to_string();
    let (x, y) = (layout.columns.width / 2, layout.line_of_number(drawn_bin.column));
    if !is_named {
        return label("name", x, y, &number);
    }
    let width = (likely_width(&number, em) + em).min(layout.columns.width.max(em * 3 / 2) - 1);
    let plate = Area { x: x - width / 2, y: y - em, width, height: em * 13 / 10 };
    group("named", vec![rect("plate", plate, em * 2 / 3), label("name strong", x, y, &number)])
}

/// The number w, and under it a bar to the left or to the right of zero.
fn weight_cell(w: Ticks, grid: Grid, layout: &PictureLayout, row: &Range<i32>) -> Html {
    let class = if w > 0 { "weight plus" } else { "weight" };
    let share = w as f64 / layout.longest_weight as f64;
    if !layout.columns.has_labels {
        return group(class, vec![upright_bar(share, layout, row)]);
    }
    let [first_line, second_line] = layout.lines_in(row);
    let zero = layout.columns.width / 2;
    let length = bar_length(share, layout.bin_outline().width / 2);
    let top = second_line - layout.em * 6 / 10;
    let bar =
        Area { x: if w > 0 { zero } else { zero - length }, y: top, width: length, height: layout.em / 2 };
    let shapes = vec![
        centred_number(layout, "w strong", first_line, |room| fitted_excess(grid.number(w), room)),
        rect("bar", bar, 1),
        path("zero", format!("M{zero} {}v{}", top - 2, bar.height + 4)),
    ];
    group(class, shapes)
}

/// The number v, and under it the three dots that an offline bin can hold, filled as far as the bin's value goes.
fn value_cell(v: i32, layout: &PictureLayout, row: &Range<i32>) -> Html {
    let class = if v > 0 { "value plus" } else { "value" };
    if !layout.columns.has_labels {
        return group(class, vec![upright_bar(f64::from(v) / 3.0, layout, row)]);
    }
    let [first_line, second_line] = layout.lines_in(row);
    // A bin's v is its number of dots minus 3.
    let filled = v + 3;
    let places = 3 + v.max(0);
    let spacing = (layout.bin_outline().width / places).min(layout.em * 8 / 10) / 2 * 2;
    let middle = layout.columns.width / 2;
    let level = second_line - layout.em * 4 / 10;
    let shapes = vec![
        centred_number(layout, "v strong", first_line, |room| fitted_excess(i64::from(v).into(), room)),
        dots("dots open", (middle, level), places, spacing),
        dots("dots", (middle - spacing * (places - filled) / 2, level), filled, spacing),
    ];
    group(class, shapes)
}

/// A bin that is too narrow for numbers has a bar above or below the middle of the row.
fn upright_bar(share: f64, layout: &PictureLayout, row: &Range<i32>) -> Html {
    let zero = (row.start + row.end) / 2;
    let height = bar_length(share, zero - row.start - 1);
    rect("bar", Area { y: if share > 0.0 { zero - height } else { zero }, height, ..layout.bin_outline() }, 0)
}

/// The length of a bar that is this share of the full length. Any share but zero stays visible.
fn bar_length(share: f64, full: i32) -> i32 {
    if share == 0.0 { 0 } else { ((share.abs().min(1.0) * f64::from(full)) as i32).max(2) }
}

/// A number in the middle of the column, as exact as the column allows.
fn centred_number(
    layout: &PictureLayout,
    class: &'static str,
    y: i32,
    write: impl Fn(usize) -> String,
) -> Html {
    let room = layout.columns.width.max(2 * layout.em) - layout.em / 3;
    centred_text(layout, class, y, &number_within(room, layout.em, write))
}

/// Text in the middle of the column, narrowed if it would be too wide.
fn centred_text(layout: &PictureLayout, class: &'static str, y: i32, text: &str) -> Html {
    let gap = (layout.columns.width / 8).min(layout.em / 3);
    label_within(class, layout.columns.width / 2, y, text, layout.columns.width - gap, layout.em)
}
