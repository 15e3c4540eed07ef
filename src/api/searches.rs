//! The JavaScript functions `checkGuarantee`, `solveGame` and `worstCase`. Each ends with the options
//! `{ timeLimitMs }`, which may be left out.

use std::time::Duration;

use js_sys::{Array, Function, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::{Fields, kind_of, read_option, spell, wrong_type};
use super::instance::read_instance_within;
use super::output::{JsList, to_js};
use crate::game::{Game, Winner, solve_within};
use crate::model::{Effort, Error, cut_to};
use crate::offline::{Verdict, check_within};
use crate::worst::{Level, RuleError, worst_within};

const DEFAULT_MS: f64 = 2000.0;
/// A rule is called some hundred thousand times on four bins, so its search gets longer than the others.
const WORST_CASE_MS: f64 = 10_000.0;

/// The time runs from this call on. `subject` names the options in an error message.
fn read_time_limit(subject: &str, options: &JsValue, default_ms: f64) -> Result<Effort<'static>, Error> {
    let milliseconds = match read_option(subject, options, "timeLimitMs")? {
        Some(value) => value.as_f64().ok_or_else(|| wrong_type("“timeLimitMs”", "a number", &value))?,
        None => default_ms,
    };
    if milliseconds < 0.0 || milliseconds.is_nan() {
        return Err(Error::new(format_args!(
            "“timeLimitMs” must be 0 or more, not {}.",
            spell(milliseconds)
        )));
    }
    // The cast gives the largest `u64` for `Infinity`, which is as good as no limit.
    Ok(Effort::of_time(Duration::from_micros((milliseconds * 1000.0) as u64)))
}

#[derive(Default, Serialize)]
struct GuaranteeResult {
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    packing: Option<JsList>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notices: Vec<String>,
}

#[wasm_bindgen(js_name = checkGuarantee)]
pub fn check_guarantee(instance: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    // The limit is read first, so that reading a long instance counts against it.
    let mut effort = read_time_limit("The second argument", options, DEFAULT_MS)?;
    let instance = read_instance_within(instance, &mut effort)?;
    let may_lack_items = !effort.spend(0);
    if may_lack_items {
        return to_js(&GuaranteeResult { verdict: "unknown", ..GuaranteeResult::default() });
    }
    let (verdict, packing, reason) = match check_within(&instance, &mut effort) {
        Verdict::Yes(packing) => ("yes", Some(JsList::of_indices(packing)), None),
        Verdict::No(reason) => ("no", None, Some(reason)),
        Verdict::Unknown => ("unknown", None, None),
    };
    let notices = instance.rounding_notice().into_iter().collect();
    to_js(&GuaranteeResult { verdict, packing, reason, notices })
}

#[derive(Serialize)]
struct GameResult {
    winner: &'static str,
}

#[wasm_bindgen(js_name = solveGame)]
pub fn solve_game(game: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let fields = Fields::new("The game", game, &["bins", "capacity", "target"], &[])?;
    let game =
        Game::read(&fields.numeral("bins")?, &fields.numeral("capacity")?, &fields.numeral("target")?)?;
    let mut effort = read_time_limit("The second argument", options, DEFAULT_MS)?;
    let winner = match solve_within(game, &mut effort) {
        Some(Winner::Adversary) => "adversary",
        Some(Winner::Algorithm) => "algorithm",
        None => "unknown",
    };
    to_js(&GameResult { winner })
}

#[wasm_bindgen(js_name = worstCase)]
pub fn worst_case(place: &JsValue, level: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let place = place.dyn_ref().ok_or_else(|| wrong_type("The rule", "a function", place))?;
    let fields = Fields::new("The second argument", level, &["bins", "capacity"], &[])?;
    let level = Level::read(&fields.numeral("bins")?, &fields.numeral("capacity")?)?;
    let mut effort = read_time_limit("The third argument", options, WORST_CASE_MS)?;
    let mut rule = |size, loads: &[u32]| ask(place, size, loads, level.capacity());
    to_js(&worst_within(&mut rule, level, &mut effort)?)
}

/// Each call gets an array of its own, so the rule is free to sort or change the loads.
fn ask(place: &Function, size: u32, loads: &[u32], capacity: u32) -> Result<usize, Error> {
    let array: Array = loads.iter().copied().map(JsValue::from).collect();
    let answer =
        place.call3(&JsValue::UNDEFINED, &size.into(), &array, &capacity.into()).map_err(|exception| {
            let problem = format!("The rule threw “{}”.", cut_to(&message_of(&exception), 200));
            RuleError { problem, line: None, size, loads }
        })?;
    let found = match answer.as_f64() {
        Some(bin) if bin.fract() == 0.0 && (0.0..loads.len() as f64).contains(&bin) => {
            return Ok(bin as usize);
        }
        Some(number) => spell(number),
        None => format!("a value of the type {}", kind_of(&answer)),
    };
    Err(RuleError::no_such_bin(&found, size, loads).into())
}

fn message_of(exception: &JsValue) -> String {
    let message = Reflect::get(exception, &"message".into()).ok().and_then(|message| message.as_string());
    message.or_else(|| exception.as_string()).unwrap_or_else(|| kind_of(exception))
}
