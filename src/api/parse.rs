//! `parse(bytesOrText, { reading })`.

use js_sys::{Array, JsString, Reflect, Symbol, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::{Fields, unreadable, wrong_type};
use super::output::{thrown, to_js};
use crate::formats::{self, check_file_size};
use crate::model::{Error, Number};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = Uint8Array)]
    type Bytes;

    /// Throws for a buffer that was handed to another thread.
    #[wasm_bindgen(catch, constructor, js_class = "Uint8Array")]
    fn new(source: &JsValue) -> Result<Bytes, JsValue>;
}

#[derive(Serialize)]
struct Parsed<'a> {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    items: Array,
    bins: Option<usize>,
    capacity: Option<String>,
    notices: &'a [String],
    readings: &'a [String],
}

#[wasm_bindgen]
pub fn parse(file: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let parsed = read(file, options).map_err(with_readings)?;
    to_js(&Parsed {
        items: spelled(parsed.items()),
        bins: parsed.bins(),
        capacity: parsed.capacity().map(|capacity| capacity.to_string()),
        notices: parsed.notices(),
        readings: parsed.readings(),
    })
}

fn read(file: &JsValue, options: &JsValue) -> Result<formats::Parsed, Error> {
    let bytes = read_bytes(file)?;
    // `files.map(parse)` passes an index.
    if options.is_null_or_undefined() || options.as_f64().is_some() {
        return formats::parse(bytes);
    }
    match Fields::new("The second argument", options, &["reading"], &[])?.optional("reading")? {
        None => formats::parse(bytes),
        Some(name) => {
            let name = name.as_string().ok_or_else(|| wrong_type("“reading”", "one of “readings”", &name))?;
            formats::parse_as(bytes, &name)
        }
    }
}

fn with_readings(error: Error) -> JsValue {
    let readings: Array = error.readings().iter().map(JsValue::from).collect();
    let thrown = thrown(error);
    if readings.length() > 0 {
        // A new error is not frozen.
        let _ = Reflect::set(&thrown, &"readings".into(), &readings);
    }
    thrown
}

/// The sizes cross the border as one string, which is several times faster than one by one.
fn spelled(sizes: impl Iterator<Item = Number>) -> Array {
    let mut text = String::new();
    for size in sizes {
        size.spell(&mut text);
        text.push(' ');
    }
    if text.pop().is_some() { JsString::from(text).split(" ") } else { Array::new() }
}

/// Checks the length before copying.
fn read_bytes(file: &JsValue) -> Result<Vec<u8>, Error> {
    if let Some(text) = file.dyn_ref::<JsString>() {
        check_file_size(text.length() as usize)?;
        return Ok(String::from(text).into_bytes());
    }
    let get = |key: JsValue| Reflect::get(file, &key).unwrap_or_default();
    // Unlike `instanceof`, the tag also tells the bytes of another frame.
    match get(Symbol::to_string_tag().into()).as_string().as_deref() {
        Some("Uint8Array" | "ArrayBuffer" | "SharedArrayBuffer") => {
            check_file_size(get("byteLength".into()).as_f64().unwrap_or(0.0) as usize)?;
            let bytes: Uint8Array = Bytes::new(file).map_err(|_| unreadable("The file"))?.unchecked_into();
            Ok(bytes.to_vec())
        }
        Some("File" | "Blob" | "Response" | "Promise") => {
            Err(Error::new("The file must be read first, as in parse(await file.arrayBuffer())."))
        }
        _ => Err(wrong_type("The file", "a string, a Uint8Array or an ArrayBuffer", file)),
    }
}
