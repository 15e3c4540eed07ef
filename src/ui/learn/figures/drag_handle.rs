//! Lets the reader resize an item of a sketch, with the mouse or the keyboard.

use std::ops::RangeInclusive;

use web_sys::Element;
use yew::prelude::*;

use super::block::editor::Gesture;
use super::tenths::Tenths;
use crate::ui::learn::text::tenths;
use crate::ui::picture::Area;
use crate::ui::picture::svg::shapes::rect;

/// Lets the reader drag an item's size within a range. `name` is for screen readers.
#[derive(Clone, PartialEq)]
pub struct DragRange {
    pub item: usize,
    pub name: String,
    pub range: RangeInclusive<Tenths>,
}

#[derive(PartialEq, Properties)]
pub struct DragHandleProps {
    pub drag_range: DragRange,
    pub size: Tenths,
    pub area: Area,
    /// The scale of the sketch, as a size and its height in pixels.
    pub scale: (Tenths, i32),
    pub ongesture: Callback<Gesture>,
}

/// An invisible slider over an item, for the mouse and the keyboard. A knob on the item's top edge hints at it.
#[component]
pub fn DragHandle(DragHandleProps { drag_range, size, area, scale, ongesture }: &DragHandleProps) -> Html {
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
