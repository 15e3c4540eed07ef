//! How long a search may take, from `{ timeLimitMs? }`.

use std::time::Duration;

use wasm_bindgen::JsValue;

use super::input::{Fields, spell, wrong_type};
use super::misuse::Misuse;
use crate::model::{Effort, Error, quoted};

const KEY: &str = "timeLimitMs";
const DEFAULT_MS: f64 = 2000.0;

/// The time runs from this call on.
pub fn read_time_limit(options: &JsValue) -> Result<Effort, Error> {
    let given = if options.is_null_or_undefined() {
        None
    } else {
        Fields::new("The second argument", options, &[KEY], &[])?.optional(KEY)?
    };
    let milliseconds = match given.as_ref().map(|value| (value, value.as_f64())) {
        None => DEFAULT_MS,
        Some((_, Some(number))) if number >= 0.0 => number,
        Some((_, Some(number))) => return Err(Misuse::Negative { key: KEY, text: &spell(number) }.into()),
        Some((value, None)) => return Err(wrong_type(&quoted(KEY), "a number", value)),
    };
    // The cast saturates, so `Infinity` is no limit.
    Ok(Effort::of_time(Duration::from_micros((milliseconds * 1000.0) as u64)))
}
