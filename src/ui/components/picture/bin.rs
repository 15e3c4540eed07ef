//! One bin: its vessel and items, and under it its number, type, size, weight and value.

use std::rc::Rc;

use yew::prelude::*;

use super::item::Item;
use super::shapes::{Label, Rect};
use crate::model::{Grid, Number, Ticks};
use crate::ui::picture::{Area, Layout, Piece, Stack};
use crate::ui::text::numbers::{fitted, readable};
use crate::ui::text::picture as text;

/// What all bins of a picture have in common.
#[derive(PartialEq)]
pub struct Shelf {
    pub layout: Layout,
    pub grid: Grid,
    pub rim: Number,
    pub hatching: AttrValue,
    /// Gives each bin the `data-` attributes that `docs/embedding.md` promises.
    pub is_main: bool,
    pub oninspect: Callback<Option<usize>>,
    pub onpick: Option<Callback<usize>>,
}

#[derive(PartialEq, Properties)]
pub struct BinProps {
    pub stack: Stack,
    pub shelf: Rc<Shelf>,
    pub is_lit: bool,
    pub is_dimmed: bool,
    pub lit_item: Option<usize>,
    /// If the last item is in this bin: its number, and the reference that its element gets.
    pub last_item: Option<(usize, NodeRef)>,
}

#[component]
pub fn BinColumn(props: &BinProps) -> Html {
    let BinProps { stack, shelf, .. } = props;
    let (layout, scale, bin) = (&shelf.layout, shelf.grid.scale(), stack.bin);
    let whole =
        Area { x: 0, y: layout.rim - 4, width: layout.pitch, height: layout.end_of_bins() - layout.rim + 5 };
    let hook = |number: Number| shelf.is_main.then(|| for_scripts(number));
    let load = shelf.grid.number(stack.placed.s());

    let class = classes!(
        "bin",
        props.is_lit.then_some("lit"),
        props.is_dimmed.then_some("dimmed"),
        shelf.onpick.as_ref().map(|_| "pickable"),
    );
    html! {
        <g
            {class}
            transform={format!("translate({} 0)", layout.x(stack.column))}
            data-bin={shelf.is_main.then(|| bin.to_string())}
            data-load={hook(load)}
            data-w={hook(scale.number(stack.placed.w(scale)))}
            data-v={hook(i64::from(stack.placed.v()).into())}
            onmouseenter={shelf.oninspect.reform(move |_| Some(bin))}
            onmouseleave={shelf.oninspect.reform(|_| None)}
        >
            <Rect class="halo transient" area={whole} radius=5 />
            <Rect class="vessel" area={layout.vessel()} />
            <g>{ for stack.pieces.iter().map(|piece| item(piece, props)) }</g>
            { numbers(stack, shelf) }
            { weight_bar(stack.drawn.w(scale), shelf) }
            { pips(stack.drawn.v(), layout) }
            if let Some(onpick) = &shelf.onpick {
                { button(whole, text::pick(bin, &readable(load)), onpick.reform(move |()| bin)) }
            }
        </g>
    }
}

/// A clear sheet over the bin. Were the bin itself the button, its name would have to repeat all of its numbers.
fn button(area: Area, label: String, onpress: Callback<()>) -> Html {
    let onclick = onpress.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            onpress.emit(());
        }
    };
    html! {
        <g class="pick transient" role="button" tabindex="0" aria-label={label} {onclick} {onkeydown}>
            <Rect {area} radius=5 />
        </g>
    }
}

/// A number as JavaScript reads it. Only one with many digits needs JavaScript's own rounding.
fn for_scripts(number: Number) -> String {
    let rounded = || js_sys::JSON::stringify(&number.to_f64().into()).map(String::from).unwrap_or_default();
    number.decimal().filter(|text| text.len() <= 15).unwrap_or_else(rounded)
}

fn item(piece: &Piece, props: &BinProps) -> Html {
    let shelf = &props.shelf;
    let node = props.last_item.clone().filter(|(item, _)| *item == piece.item).map(|(_, node)| node);
    let look = classes!(
        node.is_some().then_some("last"),
        piece.is_stuck.then_some("stuck"),
        (props.lit_item == Some(piece.item)).then_some("lit"),
    );
    // Judged by size, since rounding can make one of two equal items a pixel higher.
    let has_label =
        piece.is_single && (piece.is_stuck || shelf.layout.height_of(piece.size) > shelf.layout.em);
    html! {
        <Item
            key={piece.item}
            area={piece.area}
            size={has_label.then(|| shelf.grid.number(piece.size))}
            class={piece.class}
            em={shelf.layout.em}
            hatching={piece.is_old.then(|| shelf.hatching.clone())}
            shows_weight={shelf.layout.weight_row.is_some()}
            {look}
            node={node.unwrap_or_default()}
        />
    }
}

fn numbers(stack: &Stack, Shelf { layout, grid, rim, .. }: &Shelf) -> Html {
    let (Some(number_row), Some(size_row)) = (&layout.number_row, &layout.size_row) else {
        return Html::default();
    };
    let size = grid.number(stack.drawn.s());
    let size_class = if size > *rim { "size over" } else { "size" };
    let letters = (layout.pitch * 9 / (5 * layout.em)) as usize;
    let bin_type = stack.bin_type.zip(layout.type_row.as_ref());
    html! {
        <>
            { cell(layout, "name", layout.line_in(number_row), (stack.bin + 1).to_string()) }
            if let Some((bin_type, row)) = bin_type {
                { cell(layout, "type", layout.line_in(row), text::bin_type(bin_type, letters)) }
            }
            { cell(layout, size_class, layout.line_in(size_row), short(size, layout, false)) }
        </>
    }
}

/// The number stands on the other side of the zero line.
fn weight_bar(weight: Ticks, Shelf { layout, grid, .. }: &Shelf) -> Html {
    let Some((area, zero)) = layout.bar(weight).zip(layout.zero_weight()) else { return Html::default() };
    let level = if weight < 0 { zero - layout.em * 3 / 4 } else { zero + layout.em * 3 / 4 };
    html! {
        <g class={classes!("weight", if weight < 0 { "minus" } else { "plus" })}>
            <Rect class="bar" {area} radius=2 />
            if layout.has_labels() {
                { cell(layout, "w", layout.baseline(level), short(grid.scale().number(weight), layout, true)) }
            }
        </g>
    }
}

/// Three places, filled as far as the bin's value goes, and a pip for each unit beyond.
fn pips(v: i32, layout: &Layout) -> Html {
    let Some(row) = &layout.value_row else { return Html::default() };
    let count = 3 + v.max(0);
    let spacing = (layout.vessel().width / count).max(1).min(layout.em * 9 / 10);
    let pip = |index: i32| {
        let class = if index >= 3 {
            "beyond"
        } else if index < v + 3 {
            "filled"
        } else {
            "open"
        };
        let cx = (layout.pitch + spacing * (2 * index + 1 - count)) / 2;
        let [cx, cy, r] = [cx, row.start + layout.em / 2, (spacing * 2 / 5).max(1)].map(|n| n.to_string());
        html! { <circle {class} {cx} {cy} {r} /> }
    };
    html! {
        <g class="value">
            { for (0..count).map(pip) }
            if layout.has_labels() {
                { cell(layout, "v", row.end - layout.em * 2 / 5, short(i64::from(v).into(), layout, true)) }
            }
        </g>
    }
}

fn short(number: Number, layout: &Layout, with_plus: bool) -> String {
    fitted(number, layout.characters_in(layout.pitch).min(8), with_plus)
}

fn cell(layout: &Layout, class: &'static str, y: i32, text: String) -> Html {
    html! {
        <Label
            {class}
            x={layout.pitch / 2}
            {y}
            {text}
            within={(layout.pitch - layout.em * 2 / 5, layout.em)}
        />
    }
}
