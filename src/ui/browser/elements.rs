//! Finds elements of the page.

use wasm_bindgen::JsCast;
use web_sys::Element;

/// All the elements within an element that match a CSS selector.
pub fn all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}
