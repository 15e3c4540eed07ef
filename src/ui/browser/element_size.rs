//! Measures an element and its font size, and follows their changes.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::print::REMEASURE;

/// The size of an element of the page, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ElementSize {
    pub width: i32,
    pub height: i32,
    /// The element's font size.
    pub em: i32,
}

/// The size of an element, or `None` until it has been laid out. A hidden element keeps its last size.
#[hook]
pub fn use_element_size(node: &NodeRef) -> Option<ElementSize> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let watched = element.clone();
            let update = move || {
                if let Some(size) = measure(&watched) {
                    setter.set(Some(size));
                }
            };
            update();
            let onprint = EventListener::new(&window(), REMEASURE, {
                let update = update.clone();
                move |_| update()
            });
            // A change of size within the observer's call would be reported as a loop, so it waits for a frame.
            let onframe = Closure::<dyn Fn()>::new(update).into_js_value();
            let onresize = Closure::<dyn Fn()>::new(move || {
                _ = window().request_animation_frame(onframe.unchecked_ref())
            });
            let observer = ResizeObserver::new(onresize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, onresize, onprint))
        });
        move || watch.into_iter().for_each(|(observer, ..)| observer.disconnect())
    });
    *size
}

/// The present size of an element, unless the element is hidden.
fn measure(element: &Element) -> Option<ElementSize> {
    let font_size = window().get_computed_style(element).ok()??.get_property_value("font-size").ok()?;
    // The font size is a text such as `13.5px`, of which only the whole part is read.
    let em = font_size.split(['.', 'p']).next()?.parse().ok()?;
    let size = ElementSize { width: element.client_width(), height: element.client_height(), em };
    (size.width > 0 && em > 1).then_some(size)
}
