//! Keeps the focus in the page when the control that has it vanishes, and brings what was opened into view.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

use super::frame::focus_in_place;

/// By then Yew has drawn the result of an event, and new pictures have taken their room.
const DRAWN_MS: u32 = 60;

/// If a control within `root` vanishes while it has the focus, its nearest surviving ancestor takes the focus. The
/// Tab key then goes on from there. This lasts until the listeners are dropped.
pub fn guard_focus(root: &Element) -> [EventListener; 3] {
    // Only the latest event counts.
    let timer = Rc::new(Cell::new(None));
    ["click", "keydown", "focusout"].map(|name| {
        let timer = timer.clone();
        EventListener::new_with_options(
            root,
            name,
            EventListenerOptions::run_in_capture_phase(),
            move |event| {
                let path = event.composed_path();
                let check = move || {
                    let mut elements = path.iter().filter_map(|node| node.dyn_into::<Element>().ok());
                    let has_vanished = elements.next().is_some_and(|target| !is_drawn(&target));
                    let is_focus_lost = document().active_element() == document().body().map(Element::from);
                    if has_vanished && is_focus_lost {
                        elements.find(is_drawn).iter().for_each(give_focus);
                    }
                };
                timer.set(Some(Timeout::new(DRAWN_MS, check)));
            },
        )
    })
}

fn is_drawn(element: &Element) -> bool {
    element.is_connected() && element.get_bounding_client_rect().width() > 0.0
}

/// Focuses any element, whether it is a control or not.
pub fn give_focus(element: &Element) {
    let element: &HtmlElement = element.unchecked_ref();
    if element.tab_index() < 0 {
        element.set_tab_index(-1);
    }
    focus_in_place(element);
}

/// Scrolls as little as is needed to show the element.
pub fn reveal(element: Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    Timeout::new(DRAWN_MS, move || element.scroll_into_view_with_scroll_into_view_options(&options)).forget();
}
