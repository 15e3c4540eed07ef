//! The JavaScript function `checkGuarantee(instance, { timeLimitMs }?)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::instance::read_instance_within;
use super::output::{JsList, thrown, to_js};
use super::time_limit::read_time_limit;
use crate::offline::{Verdict, check_within};

#[derive(Serialize)]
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
    let mut effort = read_time_limit(options).map_err(thrown)?;
    let Some(instance) = read_instance_within(instance, &mut effort).map_err(thrown)? else {
        return to_js(&GuaranteeResult {
            verdict: "unknown",
            packing: None,
            reason: None,
            notices: Vec::new(),
        });
    };
    let (verdict, packing, reason) = match check_within(&instance, &mut effort) {
        Verdict::Yes(packing) => ("yes", Some(JsList::of_indices(packing)), None),
        Verdict::No(reason) => ("no", None, Some(reason)),
        Verdict::Unknown => ("unknown", None, None),
    };
    to_js(&GuaranteeResult {
        verdict,
        packing,
        reason,
        notices: instance.rounding_notice().into_iter().collect(),
    })
}
