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
        let options = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(root, name, options, move |event| {
            let path = event.composed_path();
            timer.set(Some(Timeout::new(DRAWN_MS, move || restore_focus(&path))));
        })
    })
}

/// `path` is the target of an event, followed by its ancestors. If the target has vanished and nothing has the
/// focus, the nearest ancestor that is still visible gets it.
fn restore_focus(path: &js_sys::Array) {
    let mut elements = path.iter().filter_map(|node| node.dyn_into::<Element>().ok());
    let has_vanished = elements.next().is_some_and(|target| !is_visible(&target));
    let is_focus_lost = document().active_element() == document().body().map(Element::from);
    if has_vanished
        && is_focus_lost
        && let Some(ancestor) = elements.find(is_visible)
    {
        give_focus(&ancestor);
    }
}

fn is_visible(element: &Element) -> bool {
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
