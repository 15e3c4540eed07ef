//! Tells the page around a frame how high the compact layout is, in the words that Canvas listens for.

use gloo::utils::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, ResizeObserver, Window};

/// The page around this one, if this is in a frame.
pub fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

/// A plain `focus` would scroll the page around this one.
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

/// Reports until it is dropped.
pub struct HeightReporter {
    observer: ResizeObserver,
    _onresize: Closure<dyn Fn()>,
}

impl HeightReporter {
    /// Nothing, outside a frame.
    pub fn watch(root: &Element) -> Option<Self> {
        let parent = parent()?;
        let watched = root.clone();
        let onresize = Closure::new(move || {
            // The other layouts follow the frame's height, so reporting it would feed back.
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
