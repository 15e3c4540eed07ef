//! Finds the step that is being read, and scrolls to another at a click or a key.

use std::cell::Cell;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::{all, find, use_element_size, use_until_change, use_value};
use crate::ui::learn::scroll::{distance_to, scroll_by, window_height};
use crate::ui::learn::section::Section;

/// A step is being read once its top has risen to within this part of the window's height of its resting place.
/// The styles make every step higher than that.
const READING_DISTANCE: f64 = 0.25;
/// A smooth scroll is over after this long. Until then, a further key counts on from where the scroll is heading.
const SCROLL_MS: f64 = 700.0;

/// The step that is being read.
#[derive(Clone, PartialEq)]
pub struct Reading {
    pub step: AttrValue,
    pub section: Section,
    /// Its number from 1, and the number of all steps outside closed folds.
    pub number: isize,
    pub count: isize,
}

/// The reader's step within the element `story`, and a callback that goes some steps on or back.
#[hook]
pub fn use_reading(story: &NodeRef) -> (Option<Reading>, Callback<isize>) {
    let (reading, set_reading) = use_value(None);
    let heading_for = use_memo((), |()| Cell::new(None));
    let move_by = use_callback(story.clone(), move |by, story| move_on(story, by, &heading_for));

    let size = use_element_size(story);
    use_until_change((story.clone(), size, move_by.clone()), move |(story, _, move_by)| {
        let measure = {
            let story = story.clone();
            move || find_reading(&story).into_iter().for_each(|reading| set_reading.emit(Some(reading)))
        };
        measure();
        let (story, move_by) = (story.clone(), move_by.clone());
        let onkey = move |event: &Event| {
            if let Some(by) = event.dyn_ref().and_then(arrow).filter(|_| fills_window(&story)) {
                event.prevent_default();
                move_by.emit(by);
            }
        };
        let active = EventListenerOptions::enable_prevent_default();
        [
            EventListener::new(&window(), "scroll", move |_| measure()),
            EventListener::new_with_options(&window(), "keydown", active, onkey),
        ]
    });
    (reading, move_by)
}

/// Goes to the step that the keyboard has entered. The mouse gives the focus before its click, and a scroll in between
/// would make the click miss.
pub fn follow_focus(event: FocusEvent) {
    let target = event.target_dyn_into::<Element>();
    bring_step_of(target.filter(|target| target.matches(":focus-visible") == Ok(true)), false);
}

/// Goes to the step that was clicked, unless the click was on a link.
pub fn follow_click(event: MouseEvent) {
    let target = event.target_dyn_into::<Element>();
    bring_step_of(target.filter(|target| target.closest("a") == Ok(None)), true);
}

/// The steps outside closed folds. There are none while the story is hidden.
fn steps(story: &NodeRef) -> Vec<Element> {
    let story = story.cast::<Element>().filter(|story| story.client_width() > 0);
    story.map(|story| all(&story, ".proof-step:not(details:not([open]) *)")).unwrap_or_default()
}

/// The position of the step that is being read. Above the story that is the first step.
fn current(steps: &[Element]) -> usize {
    let line = (window_height() * READING_DISTANCE) as i32;
    steps.partition_point(|step| distance_to(step) < line).saturating_sub(1)
}

fn find_reading(story: &NodeRef) -> Option<Reading> {
    let steps = steps(story);
    let index = current(&steps);
    let step = steps.get(index)?;
    Some(Reading {
        step: step.get_attribute("data-step")?.into(),
        section: Section::named(&step.closest("[data-section]").ok()??.get_attribute("data-section")?)?,
        number: index as isize + 1,
        count: steps.len() as isize,
    })
}

/// Scrolls some steps on or back. `heading_for` remembers the target and the time of the last such scroll.
fn move_on(story: &NodeRef, by: isize, heading_for: &Cell<Option<(usize, f64)>>) {
    let steps = steps(story);
    let under_way = heading_for.get().filter(|&(_, began)| Date::now() - began < SCROLL_MS);
    let target = under_way.map_or_else(|| current(&steps), |(target, _)| target).saturating_add_signed(by);
    if let Some(step) = steps.get(target) {
        heading_for.set(Some((target, Date::now())));
        scroll_by(distance_to(step), true);
    }
}

/// Scrolls to the step around an element, if the picture in view belongs to another step.
fn bring_step_of(element: Option<Element>, is_smooth: bool) -> Option<()> {
    let step = element?.closest(".proof-step:not(.current)").ok()??;
    let picture = find(&step.closest(".story").ok()??, ".in-view")?;
    (picture.client_width() > 0).then(|| scroll_by(distance_to(&step), is_smooth))
}

/// Whether the story covers the middle of the window.
fn fills_window(story: &NodeRef) -> bool {
    let bounds = story.cast::<Element>().map(|story| story.get_bounding_client_rect());
    bounds.is_some_and(|bounds| (bounds.top()..bounds.bottom()).contains(&(window_height() / 2.0)))
}

/// The number of steps that a key asks for, unless a control needs that key.
fn arrow(event: &KeyboardEvent) -> Option<isize> {
    let target: Element = event.composed_path().get(0).dyn_into().ok()?;
    let has_modifier = event.alt_key() || event.ctrl_key() || event.meta_key() || event.shift_key();
    let is_needed = target.closest("input, select, textarea, dialog, .table").ok()?.is_some();
    match event.key().as_str() {
        _ if has_modifier || is_needed || event.default_prevented() => None,
        "ArrowLeft" => Some(-1),
        "ArrowRight" => Some(1),
        _ => None,
    }
}
