//! Reads how long a search may take, from the options `{ timeLimitMs? }`.

use std::time::Duration;

use wasm_bindgen::JsValue;

use super::input::{Fields, spell, wrong_type};
use super::misuse::Misuse;
use crate::model::{Effort, Error, quoted};

const KEY: &str = "timeLimitMs";
const DEFAULT_MS: f64 = 2000.0;

/// The usual case, in which the options are a function's second argument.
pub fn read_time_limit(options: &JsValue) -> Result<Effort, Error> {
    read_time_limit_of("The second argument", options, DEFAULT_MS)
}

/// The time runs from this call on. `subject` names the options in an error message.
pub fn read_time_limit_of(subject: &str, options: &JsValue, default_ms: f64) -> Result<Effort, Error> {
    let given = if options.is_null_or_undefined() {
        None
    } else {
        Fields::new(subject, options, &[KEY], &[])?.optional(KEY)?
    };
    let milliseconds = given.map_or(Ok(default_ms), |value| read_milliseconds(&value))?;
    // The cast gives the largest `u64` for `Infinity`, which is as good as no limit.
    Ok(Effort::of_time(Duration::from_micros((milliseconds * 1000.0) as u64)))
}

fn read_milliseconds(value: &JsValue) -> Result<f64, Error> {
    match value.as_f64() {
        Some(number) if number >= 0.0 => Ok(number),
        Some(number) => Err(Misuse::Negative { key: KEY, text: &spell(number) }.into()),
        None => Err(wrong_type(&quoted(KEY), "a number", value)),
    }
}
