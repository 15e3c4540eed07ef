//! Exports the pictures on show as an SVG or PNG file that needs nothing else, in the light colours.

mod drawing;
mod inline;
mod png;

pub use drawing::Drawing;
pub use png::as_png;

use wasm_bindgen::JsCast;
use web_sys::Element;

/// All the elements within an element that match a CSS selector.
pub fn all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}

/// A number with three decimals. The browser formats it, which keeps Rust's code for that out of the download.
fn decimal(number: f64) -> String {
    js_sys::Number::from(number).to_fixed(3).map(String::from).unwrap_or_default()
}
