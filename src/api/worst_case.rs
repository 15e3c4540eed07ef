//! The JavaScript function `worstCase(place, { bins, capacity }, { timeLimitMs }?)`.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

use super::input::{Fields, kind_of, numeral, spell, wrong_type};
use super::output::{thrown, to_js};
use super::time_limit::read_time_limit_of;
use crate::model::{Error, cut_to, quoted};
use crate::worst::{Level, MEMORY, RuleError, WorstSearch};

/// The rule is called some hundred thousand times on four bins, so this search gets longer than the others.
const DEFAULT_MS: f64 = 10_000.0;

#[wasm_bindgen(js_name = worstCase)]
pub fn worst_case(place: &JsValue, level: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let place = place.dyn_ref().ok_or_else(|| thrown(wrong_type("The rule", "a function", place)))?;
    let level = read_level(level).map_err(thrown)?;
    let mut effort = read_time_limit_of("The third argument", options, DEFAULT_MS).map_err(thrown)?;

    let mut search = WorstSearch::new(level, MEMORY);
    let mut rule = |size, loads: &[u32]| ask(place, size, loads, level.capacity());
    search.run(&mut rule, &mut effort).map_err(thrown)?;
    search.ask_again(&mut rule, &mut effort).map_err(thrown)?;
    to_js(&search.worst_so_far())
}

fn read_level(value: &JsValue) -> Result<Level, Error> {
    let fields = Fields::new("The second argument", value, &["bins", "capacity"], &[])?;
    let text = |key| numeral(&fields.required(key)?, || quoted(key));
    Level::read(&text("bins")?, &text("capacity")?)
}

/// Each call gets an array of its own, so the rule is free to sort or change the loads.
fn ask(place: &Function, size: u32, loads: &[u32], capacity: u32) -> Result<usize, Error> {
    let array: Array = loads.iter().copied().map(JsValue::from).collect();
    let answer =
        place.call3(&JsValue::UNDEFINED, &size.into(), &array, &capacity.into()).map_err(|exception| {
            let problem = format!("The rule threw “{}”.", cut_to(&message_of(&exception), 200));
            RuleError { problem, line: None, size, loads }
        })?;
    match answer.as_f64() {
        Some(bin) if bin.fract() == 0.0 && (0.0..loads.len() as f64).contains(&bin) => Ok(bin as usize),
        Some(number) => Err(RuleError::no_such_bin(&spell(number), size, loads).into()),
        None => {
            Err(RuleError::no_such_bin(&format!("a value of the type {}", kind_of(&answer)), size, loads)
                .into())
        }
    }
}

fn message_of(exception: &JsValue) -> String {
    let message = Reflect::get(exception, &"message".into()).ok().and_then(|message| message.as_string());
    message.or_else(|| exception.as_string()).unwrap_or_else(|| kind_of(exception))
}
