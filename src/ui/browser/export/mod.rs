//! The pictures on show as a file that needs nothing else, in the light colours.

mod inline;
mod png;
mod sheet;

pub use png::as_png;
pub use sheet::Drawing;

use wasm_bindgen::JsCast;
use web_sys::Element;

/// What a selector finds within an element.
pub fn all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}

/// The browser reads and writes the decimals here, which keeps Rust's tables for them out of the download.
fn decimal(number: f64) -> String {
    js_sys::Number::from(number).to_fixed(3).map(String::from).unwrap_or_default()
}
