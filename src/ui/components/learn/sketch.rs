//! Draws a *sketch*: bins with made-up contents that belong to no run. The reader may be able to drag their
//! items.

use std::ops::RangeInclusive;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::article::block_editor::Gesture;
use crate::ui::article::{BinSizes, CAPACITY, LIMIT, TENTHS, Tenths, class_of};
use crate::ui::components::svg::shapes::{label, label_within, path, rect};
use crate::ui::components::svg::{ExtraHeight, ItemShape, ItemStyle, hatching, open_bin_outline};
use crate::ui::hooks::{use_element_size, use_id};
use crate::ui::picture::{Area, ElementSize};
use crate::ui::text::article_figures::common::tenths;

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
    pub is_old: bool,
    /// A class for the style sheet, such as `last` or `preview_item`.
    pub look: Option<&'static str>,
    pub drag_range: Option<DragRange>,
}

/// Lets the reader drag an item's size within a range. `name` is for screen readers.
#[derive(Clone, PartialEq)]
pub struct DragRange {
    pub item: usize,
    pub name: String,
    pub range: RangeInclusive<Tenths>,
}

impl SketchBin {
    /// A bin with items of these sizes, and no lines under it.
    pub fn of(stack: &BinSizes) -> Self {
        Self {
            items: stack.0.iter().map(|&size| SketchItem { size, ..SketchItem::default() }).collect(),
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
    /// The largest size that there is room for, if that is above the top of a bin.
    #[prop_or_default]
    pub top: Tenths,
    /// The height of the bins, in multiples of the font size.
    #[prop_or(12)]
    pub height: i32,
    /// The number of columns to leave room for, so that none moves when another is added.
    #[prop_or_default]
    pub room_for: usize,
    #[prop_or_default]
    pub shows_weight: bool,
    #[prop_or_default]
    pub ongesture: Option<Callback<Gesture>>,
}

/// Measures the room that it has, and draws the bins into it.
#[component]
pub fn Sketch(props: &SketchProps) -> Html {
    let node = use_node_ref();
    let hatching_id = use_id();
    let frame = use_element_size(&node);
    let ExtraHeight(extra) = use_context().unwrap_or_default();
    html! { <div ref={node} class="frame sketch">{ frame.map(|frame| drawing(props, frame, extra, hatching_id)) }</div> }
}

/// The SVG of a sketch whose width is known.
fn drawing(
    props: &SketchProps,
    ElementSize { width, em, .. }: ElementSize,
    extra_height: i32,
    hatching_id: AttrValue,
) -> Html {
    let column_count = props.columns.len().max(props.room_for) as i32;
    let top = props.top.max(LIMIT);
    let pixels_high = (props.height + extra_height) * em;
    let column_width = ((width - 2 * em) / column_count).min(6 * em);
    let left = em + (width - column_count * column_width) / 2;
    let y = |size: Tenths| em / 2 + pixels_high - size * pixels_high / top;
    let line_at = |line: usize| y(0) + (line as i32 + 1) * em * 7 / 5;
    let height = line_at(props.columns.iter().map(|column| column.lines.len()).fold(0, usize::max)) - em;
    let style = ItemStyle {
        em,
        hatching: Some(hatching_id.clone()),
        has_coins: props.shows_weight,
        is_coin_one: true,
        has_dots: false,
    };

    let column = |(column, index): (&SketchBin, i32)| {
        let x = left + index * column_width;
        let middle = x + column_width / 2;
        let between = |low, high| Area {
            x: x + column_width / 12,
            y: y(high),
            width: column_width * 5 / 6,
            height: y(low) - y(high),
        };
        let mut shapes = vec![open_bin_outline(between(0, LIMIT))];
        let mut handles = Vec::new();
        let mut load = 0;
        for sketch_item in &column.items {
            let area = between(load, load + sketch_item.size);
            load += sketch_item.size;
            let size = sketch_item.label.is_none().then(|| TENTHS.number(sketch_item.size.into()));
            shapes.push(
                ItemShape {
                    area,
                    size,
                    class: class_of(sketch_item.size),
                    is_old: sketch_item.is_old,
                    look: sketch_item.look,
                }
                .draw(&style),
            );
            shapes.extend(
                sketch_item.label.iter().map(|text| label("on-item", middle, area.middle().1 + em / 2, text)),
            );
            if let Some((drag_range, ongesture)) = sketch_item.drag_range.clone().zip(props.ongesture.clone())
            {
                handles.push(
                    html! { <DragHandle {drag_range} size={sketch_item.size} {area} scale={(top, pixels_high)} {ongesture} /> },
                );
            }
        }
        for (line, (class, text)) in column.lines.iter().enumerate() {
            shapes.push(label_within(class, middle, line_at(line), text, column_width, em));
        }
        html! { <g><g>{ for shapes }</g><g>{ for handles }</g></g> }
    };
    let level = |level: Tenths| {
        let line = path("level", format!("M{left} {}h{}", y(level), column_count * column_width));
        [line, label("strong", left - em / 3, y(level) + em / 3, &tenths(level))]
    };
    html! {
        <svg
            class="picture"
            viewBox={format!("0 0 {width} {height}")}
            width={width.to_string()}
            height={height.to_string()}
            role={if props.ongesture.is_some() { "group" } else { "img" }}
            aria-label={&props.name}
        >
            { hatching(&hatching_id) }
            <g class="axis">{ for [CAPACITY, LIMIT].into_iter().flat_map(level) }</g>
            { for props.columns.iter().zip(0..).map(column) }
        </svg>
    }
}

#[derive(PartialEq, Properties)]
struct DragHandleProps {
    drag_range: DragRange,
    size: Tenths,
    area: Area,
    /// The scale of the sketch, as a size and its height in pixels.
    scale: (Tenths, i32),
    ongesture: Callback<Gesture>,
}

/// An invisible slider over an item, for the mouse and the keyboard. A knob on the item's top edge hints at it.
#[component]
fn DragHandle(DragHandleProps { drag_range, size, area, scale, ongesture }: &DragHandleProps) -> Html {
    let item = drag_range.item;
    let (tenths_high, pixels_high) = *scale;
    let node = use_node_ref();
    let grabbed_at = use_mut_ref(|| None);
    let onpointerdown = {
        let node = node.clone();
        let grabbed_at = grabbed_at.clone();
        ongesture.reform(move |event: PointerEvent| {
            _ = node.cast::<Element>().map(|handle| handle.set_pointer_capture(event.pointer_id()));
            grabbed_at.replace(Some(event.client_y()));
            Gesture::Grab(item)
        })
    };
    let onpointermove = {
        let grabbed_at = grabbed_at.clone();
        let ongesture = ongesture.clone();
        move |event: PointerEvent| {
            if let Some(from) = *grabbed_at.borrow() {
                ongesture.emit(Gesture::Drag((from - event.client_y()) * tenths_high / pixels_high));
            }
        }
    };
    let onlostpointercapture = move |_| _ = grabbed_at.take();
    let ongesture = ongesture.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let by = match event.key().as_str() {
            "ArrowUp" | "ArrowRight" => 1,
            "ArrowDown" | "ArrowLeft" => -1,
            "PageUp" => 10,
            "PageDown" => -10,
            _ => return,
        };
        event.prevent_default();
        ongesture.emit(Gesture::Nudge(item, by));
    };
    let knob = Area { x: area.x + area.width / 4, y: area.y - 1, width: area.width / 2, height: 6 };
    html! {
        <g
            ref={node}
            class="handle"
            role="slider"
            tabindex="0"
            aria-label={drag_range.name.clone()}
            aria-orientation="vertical"
            aria-valuemin={tenths(*drag_range.range.start())}
            aria-valuemax={tenths(*drag_range.range.end())}
            aria-valuenow={tenths(*size)}
            {onpointerdown}
            {onpointermove}
            {onlostpointercapture}
            {onkeydown}
        >
            { rect("reach", Area { y: area.y - 8, ..*area }, 0) }
            { rect("knob", knob, 3) }
        </g>
    }
}
