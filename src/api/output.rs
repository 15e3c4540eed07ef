//! Handing results to JavaScript.

use js_sys::{Array, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::model::Error;

/// Converts a result to plain objects, arrays and `null`, so that it survives `JSON.stringify`.
pub fn to_js(result: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(result.serialize(&Serializer::json_compatible())?)
}

/// The `Error` that JavaScript is to catch. If a file can be read in other ways, its `readings` names them.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string()).into();
        if !error.readings().is_empty() {
            let readings: Array = error.readings().iter().map(Self::from).collect();
            // Setting a property fails only on a frozen object, and a new error is not frozen.
            let _ = Reflect::set(&thrown, &"readings".into(), &readings);
        }
        thrown
    }
}

/// An array with an entry for each item or bin. Serde would hand the entries over one by one, and decode a name
/// each time that it occurs.
#[derive(Serialize)]
pub struct JsList(#[serde(with = "serde_wasm_bindgen::preserve")] Array);

#[wasm_bindgen(module = "/src/api/lists.js")]
extern "C" {
    fn numbers(view: &[f64]) -> Array;

    #[wasm_bindgen(js_name = numbers)]
    fn whole_numbers(view: &[i32]) -> Array;

    fn names(codes: &[u8], known: &Array) -> Array;
}

impl JsList {
    pub fn of_floats(floats: impl Iterator<Item = f64>) -> Self {
        Self(numbers(&Vec::from_iter(floats)))
    }

    pub fn of_whole_numbers(numbers: impl Iterator<Item = i32>) -> Self {
        Self(whole_numbers(&Vec::from_iter(numbers)))
    }

    pub fn of_indices(indices: impl IntoIterator<Item = usize>) -> Self {
        Self::of_whole_numbers(indices.into_iter().map(|index| index as i32))
    }

    /// `codes` are places in `known`.
    pub fn of_names<T: Copy + Into<&'static str>>(codes: impl Iterator<Item = u8>, known: &[T]) -> Self {
        let known = known.iter().map(|&value| JsValue::from_str(value.into())).collect();
        Self(names(&Vec::from_iter(codes), &known))
    }
}
