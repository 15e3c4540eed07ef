//! Talks to the page around an iframe. That page is told how high the compact layout is, in the message that
//! the course platform Canvas listens for.

use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, ResizeObserver, Window};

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

/// Reports each change of the page's height, until it is dropped.
pub struct HeightReporter {
    observer: ResizeObserver,
    _onresize: Closure<dyn Fn()>,
}

impl HeightReporter {
    /// Starts reporting. This returns `None` if the page is not in an iframe.
    pub fn watch(root: &Element) -> Option<Self> {
        let parent = parent()?;
        let watched = root.clone();
        let onresize = Closure::new(move || {
            // The other layouts take their height from the iframe, so reporting their height would start a
            // loop.
            if let Ok(Some(_)) = watched.query_selector(".compact:not(.present)") {
                let height = watched.get_bounding_client_rect().height().ceil();
                let message =
                    serde_wasm_bindgen::to_value(&FrameResize { subject: "lti.frameResize", height });
                let _ = parent.post_message(&message.unwrap_or_default(), "*");
            }
        });
        let observer = ResizeObserver::new(onresize.as_ref().unchecked_ref()).ok()?;
        observer.observe(root);
        Some(Self { observer, _onresize: onresize })
    }
}

impl Drop for HeightReporter {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
