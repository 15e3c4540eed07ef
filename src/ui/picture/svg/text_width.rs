//! Finds how wide some text will be in the page's font, before the text is drawn.

use std::cell::RefCell;
use std::collections::BTreeMap;

use wasm_bindgen::prelude::*;

/// The same fonts as in the theme's style sheet.
const FONTS: &str = r#"system-ui, -apple-system, "Segoe UI", Roboto, sans-serif"#;

#[wasm_bindgen]
extern "C" {
    type OffscreenCanvas;
    #[wasm_bindgen(constructor, catch)]
    fn new(width: u32, height: u32) -> Result<OffscreenCanvas, JsValue>;
    #[wasm_bindgen(method, js_name = getContext)]
    fn context(this: &OffscreenCanvas, kind: &str) -> Option<Pen>;

    type Pen;
    #[wasm_bindgen(method, setter)]
    fn set_font(this: &Pen, font: &str);
    #[wasm_bindgen(method, js_name = measureText)]
    fn measure(this: &Pen, text: &str) -> Metrics;

    type Metrics;
    #[wasm_bindgen(method, getter)]
    fn width(this: &Metrics) -> f64;
}

thread_local! {
    static PEN: Option<Pen> = OffscreenCanvas::new(1, 1).ok().and_then(|canvas| canvas.context("2d"));
    /// The width of each character that has been measured, plain or bold, in hundredths of the font size.
    static WIDTHS: RefCell<BTreeMap<(char, bool), i32>> = const { RefCell::new(BTreeMap::new()) };
}

/// The width of some text in pixels, at the font size `em`.
pub fn text_width(text: &str, em: i32, is_bold: bool) -> i32 {
    // The page draws all digits equally wide.
    let signs = text.chars().map(|sign| if sign.is_ascii_digit() { '0' } else { sign });
    let hundredths: i32 = WIDTHS.with_borrow_mut(|widths| {
        signs.map(|sign| *widths.entry((sign, is_bold)).or_insert_with(|| measure(sign, is_bold))).sum()
    });
    hundredths * em / 100
}

/// The width of a character at a font size of 100. A browser that cannot measure gets the width of a wide digit.
fn measure(sign: char, is_bold: bool) -> i32 {
    PEN.with(|pen| {
        let Some(pen) = pen else { return 64 };
        pen.set_font(&format!("{} 100px {FONTS}", if is_bold { "bold" } else { "normal" }));
        pen.measure(&sign.to_string()).width().ceil() as i32
    })
}
