//! Exports the pictures on show as an SVG or PNG file that needs nothing else, in the light colours.

mod drawing;
mod inline;
mod png;

pub use self::drawing::Drawing;
pub use self::png::as_png;

/// A number with three decimals. The browser formats it, which keeps Rust's code for that out of the download.
fn decimal(number: f64) -> String {
    js_sys::Number::from(number).to_fixed(3).map(String::from).unwrap_or_default()
}
