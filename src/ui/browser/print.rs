//! Gives the page the width of a sheet of paper before it is printed, so that its pictures are drawn for that
//! width.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlTextAreaElement};
use yew::prelude::*;

use super::{all, use_until_change, use_value};

/// This event on the window makes every picture measure itself. The browser calls no `ResizeObserver` between
/// the change of width and the printing.
pub const REMEASURE: &str = "binstretch-remeasure";

/// Prepares the page whenever it is printed. `print.css` has the styles.
pub fn prepare_printing(root: &Element) {
    for (event, is_printing) in [("beforeprint", true), ("afterprint", false)] {
        let root = root.clone();
        let listener = EventListener::new(&window(), event, move |_| {
            _ = root.class_list().toggle_with_force("printing", is_printing);
            unfold(&root, is_printing);
            copy_rules_out_of_editors(&root);
            redraw_now();
        });
        listener.forget();
    }
}

/// Whether the page is being printed, for a component that draws more on paper.
#[hook]
pub fn use_printing() -> bool {
    let (is_printing, set_printing) = use_value(false);
    use_until_change((), move |()| {
        EventListener::new(&window(), REMEASURE, move |_| {
            set_printing.emit(matches!(document().query_selector(".printing"), Ok(Some(_))));
        })
    });
    is_printing
}

/// Opens the article's folds for printing, and afterwards closes those that the reader had left closed.
fn unfold(root: &Element, is_printing: bool) {
    for fold in all(root, if is_printing { ".fold:not([open])" } else { ".fold[data-printing]" }) {
        for name in ["open", "data-printing"] {
            _ = fold.toggle_attribute_with_force(name, is_printing);
        }
    }
}

/// A text field would print only what is in view. So each editor gets its rule as an attribute, which is printed whole.
fn copy_rules_out_of_editors(root: &Element) {
    for editor in all(root, ".editor") {
        for field in all(&editor, "textarea") {
            _ = editor.set_attribute("data-rule", &field.unchecked_into::<HtmlTextAreaElement>().value());
        }
    }
}

/// Draws all that has changed, with each picture in the size that it has at this moment.
pub fn redraw_now() {
    draw_now();
    _ = Event::new(REMEASURE).map(|event| window().dispatch_event(&event));
    draw_now();
}

/// Makes Yew finish its drawing at once. After 16 ms Yew would leave the rest to a timer, which printing does
/// not wait for. The first poll of `flush` does all the work. It must not be awaited, because two such calls
/// would wake each other for ever.
fn draw_now() {
    _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}
