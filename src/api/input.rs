//! Reading JavaScript values, with errors that name the key and what it held.
//!
//! This does not go through serde, which would let a misspelt key pass, and would bring float formatting into
//! the download. Every call into a user's object is one that catches: an exception that flew through the
//! module would skip its clean-up.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::model::{Error, quoted};

#[wasm_bindgen]
extern "C" {
    /// A number's shortest decimal spelling.
    #[wasm_bindgen(js_name = String)]
    pub fn spell(number: f64) -> String;

    #[wasm_bindgen(catch, js_namespace = Array, js_name = isArray)]
    fn try_is_array(value: &JsValue) -> Result<bool, JsValue>;

    #[wasm_bindgen(catch, js_namespace = Object, js_name = keys)]
    fn try_keys(object: &Object) -> Result<Array, JsValue>;
}

/// An object that has no keys but the expected ones.
pub struct Fields<'a>(&'a JsValue);

impl<'a> Fields<'a> {
    /// `subject` begins a sentence, as in "The instance". The `ignored` keys are let through in silence.
    pub fn new(subject: &str, value: &'a JsValue, keys: &[&str], ignored: &[&str]) -> Result<Self, Error> {
        let listed = || keys.join(", ");
        if !value.is_object() || is_array(value) {
            return Err(wrong_type(subject, &format!("an object {{ {} }}", listed()), value));
        }
        let found = try_keys(value.unchecked_ref()).map_err(|_| unreadable(subject))?;
        let is_known = |key: &String| keys.iter().chain(ignored).any(|known| known == key);
        match found.iter().filter_map(|key| key.as_string()).find(|key| !is_known(key)) {
            Some(key) => Err(Error::new(format_args!(
                "{subject} has an unknown key {}. It takes {{ {} }}.",
                quoted(&key),
                listed()
            ))),
            None => Ok(Self(value)),
        }
    }

    pub fn required(&self, key: &str) -> Result<JsValue, Error> {
        self.optional(key)?.ok_or_else(|| Error::new(format_args!("{} is missing.", quoted(key))))
    }

    /// The text of a required number or string.
    pub fn numeral(&self, key: &str) -> Result<String, Error> {
        numeral(&self.required(key)?, || quoted(key))
    }

    /// `null` and `undefined` count as absent.
    pub fn optional(&self, key: &str) -> Result<Option<JsValue>, Error> {
        let value = Reflect::get(self.0, &key.into()).map_err(|_| unreadable(&quoted(key)))?;
        Ok(Some(value).filter(|value| !value.is_null_or_undefined()))
    }
}

/// The one key that an object of options can have. The options themselves may be absent too.
pub fn read_option(subject: &str, options: &JsValue, key: &str) -> Result<Option<JsValue>, Error> {
    if options.is_null_or_undefined() {
        return Ok(None);
    }
    Fields::new(subject, options, &[key], &[])?.optional(key)
}

pub fn is_array(value: &JsValue) -> bool {
    try_is_array(value).unwrap_or(false)
}

/// The text of a number or a string. `subject` is asked only for an error.
pub fn numeral(value: &JsValue, subject: impl Fn() -> String) -> Result<String, Error> {
    match value.as_f64() {
        Some(number) => Ok(spell(number)),
        None => value.as_string().ok_or_else(|| wrong_type(&subject(), "a number or a string", value)),
    }
}

pub fn wrong_type(subject: &str, wanted: &str, found: &JsValue) -> Error {
    let found = kind_of(found);
    let article = match found.as_str() {
        "undefined" | "null" => "",
        "array" | "object" => "an ",
        _ => "a ",
    };
    Error::new(format_args!("{subject} must be {wanted}, not {article}{found}."))
}

/// What `typeof` says, but with `null` and `array` told from other objects.
pub fn kind_of(value: &JsValue) -> String {
    match value {
        _ if value.is_null() => "null".into(),
        _ if is_array(value) => "array".into(),
        _ => value.js_typeof().as_string().unwrap_or_default(),
    }
}

/// The error for a getter or a proxy that threw an exception.
pub fn unreadable(subject: &str) -> Error {
    Error::new(format_args!("{subject} threw an exception when it was read."))
}
