//! Talks to the page around an iframe. That page is told how high the compact layout is, in the message that
//! the course platform Canvas listens for.

use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, ResizeObserver, Window};

use super::find;

/// The window around this one, if this page is in an iframe.
pub fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

/// The end of the address, from its `#` on.
pub fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// Focuses an element without scrolling. A plain `focus` would scroll the page around the iframe.
pub fn focus_in_place(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.focus_with_options(&options);
}

#[derive(Serialize)]
struct FrameResize {
    subject: &'static str,
    height: f64,
}

/// Tells the page around the iframe of each change of height, for as long as this page is open.
pub fn report_height(root: &Element, parent: Window) -> Result<(), JsValue> {
    let watched = root.clone();
    let onresize = Closure::<dyn Fn()>::new(move || {
        // The other layouts take their height from the iframe, so reporting their height would start a loop.
        if find(&watched, ".compact:not(.present)").is_some() {
            let height = watched.get_bounding_client_rect().height().ceil();
            let message = serde_wasm_bindgen::to_value(&FrameResize { subject: "lti.frameResize", height });
            _ = parent.post_message(&message.unwrap_or_default(), "*");
        }
    });
    ResizeObserver::new(onresize.into_js_value().unchecked_ref())?.observe(root);
    Ok(())
}
