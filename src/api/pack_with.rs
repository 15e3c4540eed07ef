//! The JavaScript function `packWith(name, instance)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::wrong_type;
use super::instance::read_instance;
use super::output::{JsList, thrown, to_js};
use crate::model::Number;
use crate::online;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PackWithResult {
    placements: JsList,
    loads: JsList,
    limit: Option<f64>,
    failed_item: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notices: Vec<String>,
}

#[wasm_bindgen(js_name = packWith)]
pub fn pack_with(name: &JsValue, instance: &JsValue) -> Result<JsValue, JsValue> {
    let name =
        name.as_string().ok_or_else(|| thrown(wrong_type("The algorithm’s name", "a string", name)))?;
    let instance = read_instance(instance).map_err(thrown)?;
    let outcome = online::pack_with(&name, &instance).map_err(thrown)?;
    to_js(&PackWithResult {
        placements: JsList::of_indices(outcome.placements()),
        loads: JsList::of_floats(outcome.load_ticks.iter().map(|&load| outcome.grid.float(load))),
        limit: outcome.limit().map(Number::to_f64),
        failed_item: outcome.failed_item(),
        notices: instance.rounding_notice().into_iter().collect(),
    })
}
