//! JavaScript's `parse(bytesOrText, { reading })`, which reads the sizes in a file.

use js_sys::{Array, JsString, Reflect, Symbol, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::{read_option, unreadable, wrong_type};
use super::output::to_js;
use crate::formats::{self, check_file_size};
use crate::model::{Error, Number};

#[wasm_bindgen]
extern "C" {
    /// This is `Uint8Array` again, declared with a constructor whose exception can be caught.
    #[wasm_bindgen(js_name = Uint8Array)]
    type Bytes;

    /// The constructor throws for a buffer that was handed to another thread.
    #[wasm_bindgen(catch, constructor, js_class = "Uint8Array")]
    fn new(source: &JsValue) -> Result<Bytes, JsValue>;
}

/// The object that `parse` returns to JavaScript.
#[derive(Serialize)]
struct ParseResult<'a> {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    items: Array,
    bins: Option<usize>,
    capacity: Option<String>,
    notices: &'a [String],
    readings: &'a [String],
}

#[wasm_bindgen]
pub fn parse(file: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let parsed = read(file, options)?;
    to_js(&ParseResult {
        items: sizes_as_strings(parsed.items()),
        bins: parsed.bins(),
        capacity: parsed.capacity().map(|capacity| capacity.to_string()),
        notices: parsed.notices(),
        readings: parsed.readings(),
    })
}

fn read(file: &JsValue, options: &JsValue) -> Result<formats::Parsed, Error> {
    let bytes = read_bytes(file)?;
    // A number counts as no options, because `files.map(parse)` passes an index as the second argument.
    if options.as_f64().is_some() {
        return formats::parse(bytes);
    }
    match read_option("The second argument", options, "reading")? {
        None => formats::parse(bytes),
        Some(name) => {
            let name = name.as_string().ok_or_else(|| wrong_type("“reading”", "one of “readings”", &name))?;
            formats::parse_as(bytes, &name)
        }
    }
}

/// Passes the sizes to JavaScript as one string and splits it there, which is several times faster than one by one.
fn sizes_as_strings(sizes: impl Iterator<Item = Number>) -> Array {
    let mut text = String::new();
    for size in sizes {
        size.spell(&mut text);
        text.push(' ');
    }
    if text.pop().is_some() { JsString::from(text).split(" ") } else { Array::new() }
}

/// Copies a string or a buffer out of JavaScript, unless it is too large.
fn read_bytes(file: &JsValue) -> Result<Vec<u8>, Error> {
    if let Some(text) = file.dyn_ref::<JsString>() {
        check_file_size(text.length() as usize)?;
        return Ok(String::from(text).into_bytes());
    }
    let property = |key: JsValue| Reflect::get(file, &key).unwrap_or_default();
    // Unlike `instanceof`, the tag also recognises a buffer that was made in another frame.
    match property(Symbol::to_string_tag().into()).as_string().as_deref() {
        Some("Uint8Array" | "ArrayBuffer" | "SharedArrayBuffer") => {
            check_file_size(property("byteLength".into()).as_f64().unwrap_or(0.0) as usize)?;
            let bytes: Uint8Array = Bytes::new(file).map_err(|_| unreadable("The file"))?.unchecked_into();
            Ok(bytes.to_vec())
        }
        Some("File" | "Blob" | "Response" | "Promise") => {
            Err(Error::new("The file must be read first, as in parse(await file.arrayBuffer())."))
        }
        _ => Err(wrong_type("The file", "a string, a Uint8Array or an ArrayBuffer", file)),
    }
}
