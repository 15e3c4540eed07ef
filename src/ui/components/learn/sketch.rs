//! Bins that belong to no run, drawn with the items of the picture. Their sizes can be dragged.

use std::ops::RangeInclusive;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::components::picture::shapes::{label, label_within, path, rect};
use crate::ui::components::picture::{Item, ItemStyle, Taller, hatching, open_vessel};
use crate::ui::hooks::{use_frame, use_id};
use crate::ui::learn::squeeze::Gesture;
use crate::ui::learn::{Stack, TENTHS, Tenths, class_of};
use crate::ui::picture::{Area, Frame};
use crate::ui::text::article::frame::tenths;

#[derive(Clone, Default, PartialEq)]
pub struct Column {
    pub slabs: Vec<Slab>,
    /// The lines under the bin, each with its class for the style sheet.
    pub lines: Vec<(&'static str, String)>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Slab {
    pub size: Tenths,
    /// Stands in place of its size.
    pub label: Option<String>,
    pub is_old: bool,
    pub look: Option<&'static str>,
    pub grip: Option<Grip>,
}

/// Makes a slab a slider.
#[derive(Clone, PartialEq)]
pub struct Grip {
    pub item: usize,
    pub name: String,
    pub range: RangeInclusive<Tenths>,
}

impl Column {
    pub fn of(stack: &Stack) -> Self {
        Self {
            slabs: stack.0.iter().map(|&size| Slab { size, ..Slab::default() }).collect(),
            lines: Vec::new(),
        }
    }

    pub fn line(mut self, class: &'static str, text: impl Into<String>) -> Self {
        self.lines.push((class, text.into()));
        self
    }
}

#[derive(PartialEq, Properties)]
pub struct SketchProps {
    /// What a screen reader hears in place of it.
    pub name: AttrValue,
    pub columns: Vec<Column>,
    /// The largest size that there is room for, if that is above the top of a bin.
    #[prop_or_default]
    pub top: Tenths,
    /// In units of the size of the type.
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

#[component]
pub fn Sketch(props: &SketchProps) -> Html {
    let node = use_node_ref();
    let hatching_id = use_id();
    let frame = use_frame(&node);
    let Taller(extra) = use_context().unwrap_or_default();
    html! { <div ref={node} class="frame sketch">{ frame.map(|frame| drawing(props, frame, extra, hatching_id)) }</div> }
}

/// The top of a bin.
const RIM: Tenths = 180;

fn drawing(
    props: &SketchProps,
    Frame { width, em, .. }: Frame,
    extra_height: i32,
    hatching_id: AttrValue,
) -> Html {
    let places = props.columns.len().max(props.room_for) as i32;
    let top = props.top.max(RIM);
    let span = (props.height + extra_height) * em;
    let pitch = ((width - 2 * em) / places).min(6 * em);
    let left = em + (width - places * pitch) / 2;
    let y = |size: Tenths| em / 2 + span - size * span / top;
    let line_at = |line: usize| y(0) + (line as i32 + 1) * em * 7 / 5;
    let height = line_at(props.columns.iter().map(|column| column.lines.len()).fold(0, usize::max)) - em;
    let style = ItemStyle {
        em,
        hatching: Some(hatching_id.clone()),
        has_coins: props.shows_weight,
        is_coin_one: true,
        has_dots: false,
    };

    let column = |(column, index): (&Column, i32)| {
        let x = left + index * pitch;
        let middle = x + pitch / 2;
        let between = |low, high| Area {
            x: x + pitch / 12,
            y: y(high),
            width: pitch * 5 / 6,
            height: y(low) - y(high),
        };
        let mut shapes = vec![open_vessel(between(0, RIM))];
        let mut handles = Vec::new();
        let mut load = 0;
        for slab in &column.slabs {
            let area = between(load, load + slab.size);
            load += slab.size;
            let size = slab.label.is_none().then(|| TENTHS.number(slab.size.into()));
            shapes.push(
                Item { area, size, class: class_of(slab.size), is_old: slab.is_old, look: slab.look }
                    .draw(&style),
            );
            shapes.extend(
                slab.label.iter().map(|text| label("on-item", middle, area.middle().1 + em / 2, text)),
            );
            if let Some((grip, ongesture)) = slab.grip.clone().zip(props.ongesture.clone()) {
                handles.push(
                    html! { <Handle {grip} size={slab.size} {area} scale={(top, span)} {ongesture} /> },
                );
            }
        }
        for (line, (class, text)) in column.lines.iter().enumerate() {
            shapes.push(label_within(class, middle, line_at(line), text, pitch, em));
        }
        html! { <g><g>{ for shapes }</g><g>{ for handles }</g></g> }
    };
    let level = |level: Tenths| {
        let line = path("level", format!("M{left} {}h{}", y(level), places * pitch));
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
            <g class="axis">{ for [120, RIM].into_iter().flat_map(level) }</g>
            { for props.columns.iter().zip(0..).map(column) }
        </svg>
    }
}

#[derive(PartialEq, Properties)]
struct HandleProps {
    grip: Grip,
    size: Tenths,
    area: Area,
    /// So many tenths are so many pixels high.
    scale: (Tenths, i32),
    ongesture: Callback<Gesture>,
}

/// The whole item can be grabbed. A knob on its top edge shows that.
#[component]
fn Handle(HandleProps { grip, size, area, scale, ongesture }: &HandleProps) -> Html {
    let (item, (tenths_high, pixels_high)) = (grip.item, *scale);
    let (node, grabbed_at) = (use_node_ref(), use_mut_ref(|| None));
    let onpointerdown = {
        let (node, grabbed_at) = (node.clone(), grabbed_at.clone());
        ongesture.reform(move |event: PointerEvent| {
            _ = node.cast::<Element>().map(|handle| handle.set_pointer_capture(event.pointer_id()));
            grabbed_at.replace(Some(event.client_y()));
            Gesture::Grab(item)
        })
    };
    let onpointermove = {
        let (grabbed_at, ongesture) = (grabbed_at.clone(), ongesture.clone());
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
            aria-label={grip.name.clone()}
            aria-orientation="vertical"
            aria-valuemin={tenths(*grip.range.start())}
            aria-valuemax={tenths(*grip.range.end())}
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
