//! Takes things out of the page: to the clipboard, into a file, or into a new tab.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlAnchorElement, Url};

/// A download has begun after this time at the latest, so that its address can be released.
const DOWNLOAD_MS: u32 = 60_000;

#[wasm_bindgen]
extern "C" {
    /// Unlike the binding in web-sys, this one survives a host without HTTPS, where there is no clipboard.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_text(text: &str) -> Result<Promise, JsValue>;
}

/// Puts text on the clipboard.
pub async fn copy(text: &str) -> Result<(), JsValue> {
    JsFuture::from(write_text(text)?).await.map(drop)
}

/// Lets the browser download this text as a file.
pub fn save_text(name: &str, text: &str) -> Result<(), JsValue> {
    save(name, &Blob::new_with_str_sequence(&Array::of1(&text.into()))?)
}

/// Lets the browser download a file, by clicking a link to it.
pub fn save(name: &str, contents: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(contents)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_MS, move || _ = Url::revoke_object_url(&address)).forget();
    Ok(())
}

/// Opens an address in a new tab, and returns whether that worked. A sandboxed frame may not open a tab.
pub fn open_tab(address: &str) -> bool {
    let tab = window().open_with_url_and_target(address, "_blank").ok().flatten();
    tab.inspect(|tab| _ = tab.set_opener(&JsValue::NULL)).is_some()
}

/// Whether this is the offline page, which has no other files beside it.
pub fn is_one_file() -> bool {
    matches!(document().query_selector("script[id='page_bg.wasm']"), Ok(Some(_)))
}
