//! The size ruler: a click, a tap or Enter adds an item.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::model::{Class, Grid, Number};
use crate::ui::components::words::Plain;
use crate::ui::picture::{Stop, stops};
use crate::ui::store::Guarantee;
use crate::ui::text::numbers::{Units, fitted};
use crate::ui::text::{guarantee, page, steps};

#[derive(PartialEq, Properties)]
pub struct RulerProps {
    pub grid: Grid,
    pub onadd: Callback<Number>,
    /// Hears of the size under the pointer.
    #[prop_or_default]
    pub onaim: Callback<Option<Number>>,
    /// The bin that this size would go into, if that is to be told.
    #[prop_or_default]
    pub goes_to: Option<Option<usize>>,
    /// Marks how large the next item may be.
    #[prop_or_default]
    pub guarantee: Option<Rc<Guarantee>>,
}

/// How the ruler came to have the focus. After a click, the keys go on stepping through the run.
#[derive(Clone, Copy, PartialEq)]
enum Grip {
    Keyboard,
    Pressed,
    Released,
}

#[component]
pub fn Ruler(props: &RulerProps) -> Html {
    let RulerProps { grid, onadd, .. } = props;
    let stops = use_memo(*grid, |&grid| stops(grid));
    let (node, grip, aimed) =
        (use_node_ref(), use_mut_ref(|| Grip::Keyboard), use_state_eq(|| None::<Number>));
    let current = stops.iter().position(|stop| Some(stop.size) == *aimed);
    let resting = current.unwrap_or(stops.len() * 2 / 5);
    let aim = {
        let (aimed, onaim) = (aimed.setter(), props.onaim.clone());
        Callback::from(move |size| {
            aimed.set(size);
            onaim.emit(size);
        })
    };
    let under_pointer = {
        let (node, stops) = (node.clone(), stops.clone());
        move |event: &MouseEvent| nearest(&stops, &node.cast()?, event)
    };

    let onpointermove = {
        let under_pointer = under_pointer.clone();
        aim.reform(move |event: PointerEvent| under_pointer(&event))
    };
    let onpointerdown = {
        let grip = grip.clone();
        move |event: PointerEvent| {
            _ = grip.replace(if event.button() == 0 { Grip::Pressed } else { Grip::Released })
        }
    };
    // An item is added on release, so that a finger can slide to its size first.
    let onpointerup = {
        let (grip, under_pointer, onadd) = (grip.clone(), under_pointer.clone(), onadd.clone());
        move |event: PointerEvent| {
            let was_pressed = grip.replace(Grip::Released) == Grip::Pressed;
            under_pointer(&event).filter(|_| was_pressed).into_iter().for_each(|size| onadd.emit(size));
        }
    };
    // Assistive tools send a click with no pointer events before it.
    let onclick = {
        let onadd = onadd.clone();
        move |event: MouseEvent| {
            under_pointer(&event)
                .filter(|_| event.detail() == 0)
                .into_iter()
                .for_each(|size| onadd.emit(size));
        }
    };
    let onfocus = {
        let (grip, aim, size) = (grip.clone(), aim.clone(), stops[resting].size);
        move |_| {
            if *grip.borrow() == Grip::Keyboard {
                aim.emit(Some(size));
            }
        }
    };
    let onblur = {
        let grip = grip.clone();
        aim.reform(move |_| {
            grip.replace(Grip::Keyboard);
            None
        })
    };
    let onkeydown = {
        let (stops, aim, onadd) = (stops.clone(), aim.clone(), onadd.clone());
        move |event: KeyboardEvent| {
            let aim_at = |stop: usize| aim.emit(Some(stops[stop.min(stops.len() - 1)].size));
            match event.key().as_str() {
                _ if *grip.borrow() != Grip::Keyboard => return,
                "Enter" => onadd.emit(stops[resting].size),
                "ArrowLeft" | "ArrowDown" => aim_at(resting.saturating_sub(1)),
                "ArrowRight" | "ArrowUp" => aim_at(resting + 1),
                "Home" => aim_at(0),
                "End" => aim_at(stops.len()),
                _ => return,
            }
            event.prevent_default();
        }
    };

    let safe = props
        .guarantee
        .as_ref()
        .filter(|known| known.survey.is_final)
        .and_then(|known| known.survey.largest_safe);
    let breaks = safe.is_some_and(|safe| grid.ceiling(stops[resting].size).is_some_and(|ticks| ticks > safe));
    let caption = steps::aim(stops[resting].size, props.goes_to, breaks);
    html! {
        <div
            ref={node}
            class="ruler"
            data-ruler=""
            role="slider"
            tabindex="0"
            aria-label={page::RULER}
            aria-valuemin="1"
            aria-valuemax={stops.len().to_string()}
            aria-valuenow={(resting + 1).to_string()}
            aria-valuetext={caption.clone()}
            {onpointermove}
            {onpointerdown}
            {onpointerup}
            {onclick}
            {onfocus}
            {onblur}
            {onkeydown}
            onpointerleave={aim.reform(|_| None)}
        >
            { for Class::BANDS.map(|band| band_of(*grid, band)) }
            <svg class="ruler-marks" aria-hidden="true">
                { props.guarantee.as_ref().and_then(|known| allowance(known, *grid, current.is_none())) }
                { current.map(|stop| cursor(stops[stop].at, caption)) }
            </svg>
        </div>
    }
}

fn band_of(grid: Grid, (class, _, up_to): (Class, i32, i32)) -> Html {
    let top = fitted(grid.number(grid.scale().of(up_to)), 6, false);
    html! {
        <span class={classes!("band", class.name())}>
            <b>{ class.name() }</b>
            <small><span class="up-to">{ "up to " }</span><Plain text={top} /></small>
        </span>
    }
}

fn allowance(known: &Guarantee, grid: Grid, has_caption: bool) -> Option<Html> {
    let text = guarantee::allowance(known, Units(grid))?;
    let share = known.survey.largest_safe.unwrap_or(0) as f64 / grid.scale().of(12) as f64;
    Some(html! {
        <g class={classes!("safe", known.is_broken().then_some("broken"))}>
            <line x2={percent(share)} y1="100%" y2="100%" />
            { has_caption.then(|| caption(share, text)) }
        </g>
    })
}

fn cursor(share: f64, text: String) -> Html {
    html! {
        <g class="cursor">
            <line x1={percent(share)} x2={percent(share)} y2="100%" />
            { caption(share, text) }
        </g>
    }
}

/// Words under the ruler, at a share of its width or else at the nearer end.
fn caption(share: f64, text: String) -> Html {
    let (class, x) = match share {
        ..0.3 => ("start", 0.0),
        0.7.. => ("end", 1.0),
        _ => ("", share),
    };
    html! { <text key={text.as_str()} {class} x={percent(x)} y="100%" dy="1.2em">{ &text }</text> }
}

fn percent(share: f64) -> String {
    let thousandths = (share * 1000.0) as i32;
    format!("{}.{}%", thousandths / 10, thousandths % 10)
}

fn nearest(stops: &[Stop], ruler: &Element, event: &MouseEvent) -> Option<Number> {
    let bounds = ruler.get_bounding_client_rect();
    let at = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
    stops.iter().min_by_key(|stop| ((stop.at - at).abs() * 1e6) as u32).map(|stop| stop.size)
}
