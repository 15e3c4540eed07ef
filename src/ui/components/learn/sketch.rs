//! Bins that belong to no run, drawn with the items of the picture. Their sizes can be dragged.

use std::ops::RangeInclusive;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::components::picture::{
    Item, ItemStyle, Label, Rect, hatching as hatching_pattern, open_vessel,
};
use crate::ui::components::words::Lights;
use crate::ui::hooks::{use_frame, use_id};
use crate::ui::learn::squeeze::Gesture;
use crate::ui::learn::{Stack, TENTHS, Tenths, class_of};
use crate::ui::picture::{Area, Frame, Subject};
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
    /// The sizes that get a line. The last is the top of a bin.
    #[prop_or(&[120, 180])]
    pub levels: &'static [Tenths],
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
    let (node, hatching) = (use_node_ref(), use_id());
    let frame = use_frame(&node);
    let lit = match use_context::<Lights>().and_then(|lights| lights.pointed) {
        Some(Subject::Bins(bins)) => bins,
        _ => Vec::new(),
    };
    html! {
        <div ref={node} class="frame sketch">
            { frame.map(|frame| drawing(props, frame, hatching, &lit)) }
        </div>
    }
}

fn drawing(props: &SketchProps, Frame { width, em, .. }: Frame, hatching: AttrValue, lit: &[usize]) -> Html {
    let (rim, places) =
        (props.levels[props.levels.len() - 1], props.columns.len().max(props.room_for) as i32);
    let (top, span, axis) = (props.top.max(rim), props.height * em, 2 * em);
    let pitch = ((width - axis) / places).min(6 * em);
    let left = axis + (width - axis - places * pitch) / 2;
    let y = |size: Tenths| em / 2 + span - size * span / top;
    let line_at = |line: usize| y(0) + (line as i32 + 1) * em * 7 / 5;
    let lines = props.columns.iter().map(|column| column.lines.len()).fold(0, usize::max);
    let height = line_at(lines) - em;

    let style = ItemStyle {
        em,
        hatching: Some(hatching.clone()),
        has_coins: props.shows_weight,
        is_coin_one: true,
        has_dots: false,
    };
    let column = |(index, column): (usize, &Column)| {
        let x = left + index as i32 * pitch;
        let between = |low, high| Area {
            x: x + pitch / 12,
            y: y(high),
            width: pitch * 5 / 6,
            height: y(low) - y(high),
        };
        let stacked = column.slabs.iter().scan(0, |load, slab| {
            *load += slab.size;
            Some((slab, between(*load - slab.size, *load)))
        });
        html! {
            <g class={lit.contains(&index).then_some("lit")}>
                <Rect
                    class="halo"
                    area={Area { x, y: y(rim) - 4, width: pitch, height: height - y(rim) + 6 }}
                />
                { open_vessel(between(0, rim)) }
                for (slab, area) in stacked {
                    { Item {
                        area,
                        size: slab.label.is_none().then(|| TENTHS.number(slab.size.into())),
                        class: class_of(slab.size),
                        is_old: slab.is_old,
                        look: slab.look,
                    }.draw(&style) }
                    if let Some(text) = slab.label.clone() {
                        <Label
                            class="on-item"
                            x={x + pitch / 2}
                            y={area.y + area.height / 2 + em / 3}
                            {text}
                        />
                    }
                    if let Some((grip, ongesture)) = slab.grip.clone().zip(props.ongesture.clone()) {
                        <Handle {grip} size={slab.size} {area} scale={(top, span)} {ongesture} />
                    }
                }
                for (line, (class, text)) in column.lines.iter().enumerate() {
                    <Label
                        class={*class}
                        x={x + pitch / 2}
                        y={line_at(line)}
                        text={text.clone()}
                        within={(pitch * 6 / 5, em)}
                    />
                }
            </g>
        }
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
            { hatching_pattern(&hatching) }
            <g class="axis">
                for &level in props.levels {
                    <path
                        class={if level == rim { "rim" } else { "level" }}
                        d={format!("M{left} {}h{}", y(level), places * pitch)}
                    />
                    <Label x={left - em / 3} y={y(level) + em / 3} text={tenths(level)} />
                }
            </g>
            { for props.columns.iter().enumerate().map(column) }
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
            <Rect class="reach" area={Area { y: area.y - 8, ..*area }} />
            <Rect class="knob" area={knob} />
        </g>
    }
}
