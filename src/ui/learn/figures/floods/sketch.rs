//! Draws a flooded block. Its bins belong to no run, so this is a sketch and not a `Picture`.

use yew::prelude::*;

use super::flood::{Flood, RATIOS, signed, surplus};
use crate::online::proof::Budget;
use crate::ui::browser::{ElementSize, use_element_size, use_id};
use crate::ui::learn::figures::drawing;
use crate::ui::learn::figures::tenths::{CAPACITY, LIMIT, LOW_BIN, TENTHS, Tenths, class_of, tenths};
use crate::ui::picture::svg::shapes::{group, label, label_within, path};
use crate::ui::picture::{Area, ExtraHeight, ItemShape, ItemStyle, hatching, open_bin_outline};

/// The height of the bins, in multiples of the font size.
const HEIGHT: i32 = 12;

#[derive(PartialEq, Properties)]
pub struct SketchProps {
    pub flood: Flood,
    pub regular: i32,
    pub budget: Budget,
}

/// Measures the room that it has, and draws the bins into it.
#[component]
pub fn Sketch(props: &SketchProps) -> Html {
    let node = use_node_ref();
    let hatching_id = use_id();
    let size = use_element_size(&node);
    let ExtraHeight(extra) = use_context().unwrap_or_default();
    html! { <div ref={node} class="frame sketch">{ size.map(|size| sketch(props, size, extra, hatching_id)) }</div> }
}

/// The SVG of a sketch whose width is known.
fn sketch(props: &SketchProps, size: ElementSize, extra_height: i32, hatching_id: AttrValue) -> Html {
    let SketchProps { flood, regular, budget } = *props;
    let ElementSize { width, em, .. } = size;
    // There is room for the largest block, so that no bin moves when another is added.
    let columns = RATIOS.end() + 1;
    let column_width = ((width - 2 * em) / columns).min(6 * em);
    let left = em + (width - columns * column_width) / 2;
    let bin_height = (HEIGHT + extra_height) * em;
    let y = |load: Tenths| em / 2 + bin_height - load * bin_height / LIMIT;
    let has_coins = budget == Budget::Weight;
    let style =
        ItemStyle { em, hatching: Some(hatching_id.clone()), has_coins, is_coin_one: true, has_dots: false };

    let level = |load: Tenths| {
        let line = path("level", format!("M{left} {}h{}", y(load), columns * column_width));
        [line, label("strong", left - em / 3, y(load) + em / 3, &tenths(load))]
    };
    let bin = |(items, column): (&Vec<Tenths>, i32)| {
        let middle = left + column * column_width + column_width / 2;
        let x = left + column * column_width + column_width / 12;
        let between =
            |low, high| Area { x, y: y(high), width: column_width * 5 / 6, height: y(low) - y(high) };
        let mut shapes = vec![open_bin_outline(between(0, LIMIT))];
        let mut load = 0;
        for &size in items {
            shapes.extend(item(size, between(load, load + size), middle, &style));
            load += size;
        }
        let spare = surplus(items, budget);
        let class = if spare < 0 { "strong minus" } else { "strong plus" };
        shapes.push(label_within(class, middle, y(0) + em * 7 / 5, &signed(spare), column_width, em));
        html! { <g>{ for shapes }</g> }
    };

    let block = flood.block(regular);
    let mut shapes = vec![hatching(&hatching_id), group("axis", [CAPACITY, LIMIT].map(level).concat())];
    shapes.extend(block.iter().zip(0..).map(bin));
    let [first, last] = [0, block.len() - 1].map(|bin| signed(surplus(&block[bin], budget)));
    let point = format!("{} leaves {first} in each regular bin, and {last} in the empty bin.", flood.title);
    drawing(width, y(0) + em * 9 / 5, point, shapes)
}

/// An item, and its own label if it needs one: a size such as 4.1 stands for "just over 4", and reads `4+`.
fn item(size: Tenths, area: Area, middle: i32, style: &ItemStyle) -> Vec<Html> {
    let exact = (size % 10 == 0).then(|| TENTHS.number(size.into()));
    let shape = ItemShape { area, size: exact, class: class_of(size), is_old: size <= LOW_BIN, look: None };
    let mut shapes = vec![shape.draw(style)];
    if exact.is_none() {
        shapes.push(label("on-item", middle, area.middle().1 + style.em / 2, &format!("{}+", size / 10)));
    }
    shapes
}
