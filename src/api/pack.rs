//! `pack(instance)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::instance::read_instance;
use super::output::{List, thrown, to_js};
use crate::model::nearest_float;
use crate::online::{self, BinType, Rule};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Packed {
    phase: &'static str,
    second_phase_from: Option<usize>,
    placements: List,
    rules: List,
    types: List,
    loads: List,
    weights: List,
    values: List,
    list: List,
    blocks: Vec<Vec<usize>>,
    failure: Option<Failure>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notices: Vec<String>,
}

#[wasm_bindgen]
pub fn pack(instance: &JsValue) -> Result<JsValue, JsValue> {
    let instance = read_instance(instance).map_err(thrown)?;
    let packing = online::pack(&instance);
    let (bins, grid, scale) = (packing.engine.bins(), instance.grid(), instance.scale());
    to_js(&Packed {
        phase: packing.phase().name(),
        second_phase_from: packing.second_phase_from(),
        placements: List::of_indices(packing.placements()),
        rules: List::of_names(packing.rules().map(|rule| rule as u8), &Rule::ALL.map(Rule::name)),
        types: List::of_names(packing.types().map(|kind| kind as u8), &BinType::ALL.map(BinType::name)),
        loads: List::of_floats(bins.iter().map(|bin| grid.float(bin.s()))),
        weights: List::of_floats(bins.iter().map(|bin| nearest_float(bin.w(scale), scale.one))),
        values: List::of_whole_numbers(packing.values()),
        list: List::of_indices(packing.list()),
        blocks: packing.blocks(),
        failure: Failure::of(&packing),
        notices: instance.rounding_notice().into_iter().collect(),
    })
}
