//! The WebAssembly module with the homework's pages.

use wasm_bindgen::prelude::*;

/// Draws the screen that the address asks for into `root`.
#[wasm_bindgen(js_name = startSite)]
pub fn start_site(root: web_sys::Element) {
    binstretch::start_homework(root);
}

fn main() {}
