//! The page's WebAssembly module. `www/page.d.ts` has the types of its exports.
//!
//! The exports stand here and not in the library, so that a further page can use the same library without them.

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(js_name = startSite)]
pub fn start_site(root: Element) -> Result<(), JsValue> {
    binstretch::start_site(root)
}

#[wasm_bindgen]
pub struct Embedded(binstretch::Embedded);

#[wasm_bindgen]
impl Embedded {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, fragment: String, page: String, onstep: Function) -> Self {
        Self(binstretch::Embedded::new(root, fragment, page, onstep))
    }

    pub fn open(&mut self, fragment: String) {
        self.0.open(fragment);
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

fn main() {}
