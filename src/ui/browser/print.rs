//! Gives the page the width of a sheet before it is printed, so that its pictures are drawn for that width.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::{Element, Event};

use super::all;

/// An event on the window. No `ResizeObserver` is called between a change for printing and the printing.
pub const REMEASURE: &str = "binstretch-remeasure";

/// Lasts until the listeners are dropped. `www/styles/print.css` has the class.
pub fn prepare_printing(root: &Element) -> [EventListener; 2] {
    [("beforeprint", true), ("afterprint", false)].map(|(event, is_printing)| {
        let (root, classes) = (root.clone(), root.class_list());
        EventListener::new(&window(), event, move |_| {
            _ = classes.toggle_with_force("printing", is_printing);
            unfold(&root, is_printing);
            _ = Event::new(REMEASURE).map(|event| window().dispatch_event(&event));
            draw_now();
        })
    })
}

/// Lecture notes have the folds too. Those that the reader had left closed are closed again afterwards.
fn unfold(root: &Element, is_printing: bool) {
    for fold in all(root, if is_printing { ".fold:not([open])" } else { ".fold[data-printing]" }) {
        for name in ["open", "data-printing"] {
            _ = fold.toggle_attribute_with_force(name, is_printing);
        }
    }
}

/// After 16 ms Yew leaves the rest of its drawing to a timer, which the printer does not wait for. The first poll
/// of `flush` does all the work. It must not be awaited: two of them would wake each other for ever.
fn draw_now() {
    _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}
