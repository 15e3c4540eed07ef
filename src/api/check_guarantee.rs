//! `checkGuarantee(instance, { timeLimitMs }?)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::instance::read_instance_within;
use super::output::{List, thrown, to_js};
use super::time_limit::read_time_limit;
use crate::offline::{Verdict, check_within};

#[derive(Serialize)]
struct Checked {
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    packing: Option<List>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notices: Vec<String>,
}

#[wasm_bindgen(js_name = checkGuarantee)]
pub fn check_guarantee(instance: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    // First, so that reading a long instance counts against the limit.
    let mut effort = read_time_limit(options).map_err(thrown)?;
    let Some(instance) = read_instance_within(instance, &mut effort).map_err(thrown)? else {
        return to_js(&Checked { verdict: "unknown", packing: None, reason: None, notices: Vec::new() });
    };
    let (verdict, packing, reason) = match check_within(&instance, &mut effort) {
        Verdict::Yes(packing) => ("yes", Some(List::of_indices(packing)), None),
        Verdict::No(reason) => ("no", None, Some(reason)),
        Verdict::Unknown => ("unknown", None, None),
    };
    to_js(&Checked { verdict, packing, reason, notices: instance.rounding_notice().into_iter().collect() })
}
