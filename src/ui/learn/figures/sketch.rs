//! Draws a *sketch*: bins with made-up contents that belong to no run.

use yew::prelude::*;

use super::tenths::{BinSizes, CAPACITY, LIMIT, TENTHS, Tenths, class_of};
use crate::ui::browser::{ElementSize, use_element_size, use_id};
use crate::ui::learn::text::tenths;
use crate::ui::picture::svg::shapes::{label, label_within, path};
use crate::ui::picture::{Area, ExtraHeight, ItemShape, ItemStyle, hatching, open_bin_outline};

/// The height of the bins, in multiples of the font size.
const HEIGHT: i32 = 12;

/// One bin of a sketch, with its items from the bottom up.
#[derive(Clone, Default, PartialEq)]
pub struct SketchBin {
    pub items: Vec<SketchItem>,
    /// The lines under the bin, each with its class for the style sheet.
    pub lines: Vec<(&'static str, String)>,
}

/// One item of a sketch.
#[derive(Clone, Default, PartialEq)]
pub struct SketchItem {
    pub size: Tenths,
    /// This is shown in place of the size.
    pub label: Option<String>,
    /// Whether the first phase placed the item, which is then hatched.
    pub is_old: bool,
}

impl SketchBin {
    /// A bin with items of these sizes, and no lines under it.
    pub fn of(sizes: &BinSizes) -> Self {
        Self {
            items: sizes.0.iter().map(|&size| SketchItem { size, ..SketchItem::default() }).collect(),
            lines: Vec::new(),
        }
    }

    /// Adds a line of text under the bin.
    pub fn line(mut self, class: &'static str, text: impl Into<String>) -> Self {
        self.lines.push((class, text.into()));
        self
    }
}

#[derive(PartialEq, Properties)]
pub struct SketchProps {
    /// What a screen reader hears in place of the sketch.
    pub name: AttrValue,
    pub columns: Vec<SketchBin>,
    /// The number of columns to leave room for, so that none moves when another is added.
    #[prop_or_default]
    pub room_for: usize,
    /// Whether the items over 6 have their coins.
    #[prop_or_default]
    pub shows_weight: bool,
}

/// Measures the room that it has, and draws the bins into it.
#[component]
pub fn Sketch(props: &SketchProps) -> Html {
    let node = use_node_ref();
    let hatching_id = use_id();
    let size = use_element_size(&node);
    let ExtraHeight(extra) = use_context().unwrap_or_default();
    html! { <div ref={node} class="frame sketch">{ size.map(|size| drawing(props, size, extra, hatching_id)) }</div> }
}

/// Turns the sizes and the columns of a sketch into pixels.
struct SketchLayout {
    em: i32,
    /// The left edge of the first column.
    left: i32,
    column_width: i32,
    /// The height of a bin.
    pixels_high: i32,
}

impl SketchLayout {
    /// The level to which this load fills a bin.
    fn y(&self, load: Tenths) -> i32 {
        self.em / 2 + self.pixels_high - load * self.pixels_high / LIMIT
    }

    /// The baseline of a line of text under the bins, counted from 0.
    fn baseline(&self, line: usize) -> i32 {
        self.y(0) + (line as i32 + 1) * self.em * 7 / 5
    }

    /// The part of a column's bin that lies between two loads.
    fn area(&self, column: i32, low: Tenths, high: Tenths) -> Area {
        Area {
            x: self.left + column * self.column_width + self.column_width / 12,
            y: self.y(high),
            width: self.column_width * 5 / 6,
            height: self.y(low) - self.y(high),
        }
    }
}

/// The SVG of a sketch whose width is known.
fn drawing(props: &SketchProps, size: ElementSize, extra_height: i32, hatching_id: AttrValue) -> Html {
    let ElementSize { width, em, .. } = size;
    let column_count = props.columns.len().max(props.room_for) as i32;
    let column_width = ((width - 2 * em) / column_count).min(6 * em);
    let left = em + (width - column_count * column_width) / 2;
    let layout = SketchLayout { em, left, column_width, pixels_high: (HEIGHT + extra_height) * em };
    let most_lines = props.columns.iter().map(|bin| bin.lines.len()).fold(0, usize::max);
    let height = layout.baseline(most_lines) - em;
    let style = ItemStyle {
        em,
        hatching: Some(hatching_id.clone()),
        has_coins: props.shows_weight,
        is_coin_one: true,
        has_dots: false,
    };

    let draw_column = |(bin, column)| draw_bin(bin, column, &layout, &style);
    let draw_level = |load: Tenths| {
        let y = layout.y(load);
        let line = path("level", format!("M{left} {y}h{}", column_count * column_width));
        [line, label("strong", left - em / 3, y + em / 3, &tenths(load))]
    };
    html! {
        <svg
            class="picture"
            viewBox={format!("0 0 {width} {height}")}
            width={width.to_string()}
            height={height.to_string()}
            role="img"
            aria-label={&props.name}
        >
            { hatching(&hatching_id) }
            <g class="axis">{ for [CAPACITY, LIMIT].into_iter().flat_map(draw_level) }</g>
            { for props.columns.iter().zip(0..).map(draw_column) }
        </svg>
    }
}

/// Draws one bin with its items and its lines of text.
fn draw_bin(bin: &SketchBin, column: i32, layout: &SketchLayout, style: &ItemStyle) -> Html {
    let SketchLayout { em, left, column_width, .. } = *layout;
    let middle = left + column * column_width + column_width / 2;
    let mut shapes = vec![open_bin_outline(layout.area(column, 0, LIMIT))];
    let mut load = 0;
    for item in &bin.items {
        let area = layout.area(column, load, load + item.size);
        load += item.size;
        let size = item.label.is_none().then(|| TENTHS.number(item.size.into()));
        let shape = ItemShape { area, size, class: class_of(item.size), is_old: item.is_old, look: None };
        shapes.push(shape.draw(style));
        if let Some(text) = &item.label {
            shapes.push(label("on-item", middle, area.middle().1 + em / 2, text));
        }
    }
    for (line, (class, text)) in bin.lines.iter().enumerate() {
        shapes.push(label_within(class, middle, layout.baseline(line), text, column_width, em));
    }
    html! { <g>{ for shapes }</g> }
}
