//! The JavaScript function `pack(instance)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::failure::FailureResult;
use super::instance::read_instance;
use super::output::{JsList, thrown, to_js};
use crate::model::nearest_float;
use crate::online::{self, BinType, Rule};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PackResult {
    phase: &'static str,
    second_phase_from: Option<usize>,
    placements: JsList,
    rules: JsList,
    types: JsList,
    loads: JsList,
    weights: JsList,
    values: JsList,
    list: JsList,
    blocks: Vec<Vec<usize>>,
    failure: Option<FailureResult>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notices: Vec<String>,
}

#[wasm_bindgen]
pub fn pack(instance: &JsValue) -> Result<JsValue, JsValue> {
    let instance = read_instance(instance).map_err(thrown)?;
    let packing = online::pack(&instance);
    let bins = packing.engine.bins();
    let grid = instance.grid();
    let scale = instance.scale();
    to_js(&PackResult {
        phase: packing.phase().name(),
        second_phase_from: packing.second_phase_from(),
        placements: JsList::of_indices(packing.placements()),
        rules: JsList::of_names(packing.rules().map(|rule| rule as u8), &Rule::ALL.map(Rule::name)),
        types: JsList::of_names(packing.types().map(|kind| kind as u8), &BinType::ALL.map(BinType::name)),
        loads: JsList::of_floats(bins.iter().map(|bin| grid.float(bin.s()))),
        weights: JsList::of_floats(bins.iter().map(|bin| nearest_float(bin.w(scale), scale.one))),
        values: JsList::of_whole_numbers(packing.values()),
        list: JsList::of_indices(packing.list()),
        blocks: packing.blocks(),
        failure: FailureResult::of(&packing),
        notices: instance.rounding_notice().into_iter().collect(),
    })
}
