//! The JavaScript functions `pack(instance)` and `packWith(name, instance)`.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::input::wrong_type;
use super::instance::read_instance;
use super::output::{JsList, to_js};
use crate::model::{Number, nearest_float};
use crate::online::proof::{Budget, Part};
use crate::online::{self, BinType, Packing, Rule};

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
    let instance = read_instance(instance)?;
    let packing = online::pack(&instance);
    let bins = packing.engine.bins();
    let grid = instance.grid();
    let scale = instance.scale();
    to_js(&PackResult {
        phase: packing.phase().name(),
        second_phase_from: packing.second_phase_from(),
        placements: JsList::of_indices(packing.placements()),
        rules: JsList::of_names(packing.rules().map(|rule| rule as u8), Rule::ALL),
        types: JsList::of_names(packing.types().map(|kind| kind as u8), BinType::ALL),
        loads: JsList::of_floats(bins.iter().map(|bin| grid.float(bin.s()))),
        weights: JsList::of_floats(bins.iter().map(|bin| nearest_float(bin.w(scale), scale.one))),
        values: JsList::of_whole_numbers(packing.values()),
        list: JsList::of_indices(packing.list()),
        blocks: packing.blocks(),
        failure: FailureResult::of(&packing),
        notices: instance.rounding_notice().into_iter().collect(),
    })
}

/// A key is left out if the paper's proof ends before it defines that bin.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct FailureResult {
    item: usize,
    exit: &'static str,
    excess: Excess,
    #[serde(skip_serializing_if = "Option::is_none")]
    critical: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none", rename = "final")]
    final_bin: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parts: Option<ByPart<Vec<usize>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    part_weights: Option<ByPart<f64>>,
}

#[derive(Serialize)]
struct Excess {
    size: f64,
    weight: f64,
    value: f64,
}

#[derive(Serialize)]
#[serde(rename_all = "UPPERCASE")]
struct ByPart<T> {
    c: T,
    d: T,
    f: T,
}

impl FailureResult {
    fn of(packing: &Packing) -> Option<Self> {
        let failure = packing.failure()?;
        let [size, weight, value] = Budget::ALL.map(|budget| failure.excess(budget).to_f64());
        let (parts, part_weights) = match [Part::C, Part::D, Part::F].map(|part| failure.part(part)) {
            [Some(c), Some(d), Some(f)] => (
                Some(ByPart { c: c.0, d: d.0, f: f.0 }),
                Some(ByPart { c: c.1.to_f64(), d: d.1.to_f64(), f: f.1.to_f64() }),
            ),
            _ => (None, None),
        };
        Some(Self {
            item: packing.failed_item()?,
            exit: failure.exit().name(),
            excess: Excess { size, weight, value },
            critical: failure.critical_bin(),
            final_bin: failure.final_bin(),
            parts,
            part_weights,
        })
    }
}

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
    let name = name.as_string().ok_or_else(|| wrong_type("The algorithm’s name", "a string", name))?;
    let instance = read_instance(instance)?;
    let outcome = online::pack_with(&name, &instance)?;
    to_js(&PackWithResult {
        placements: JsList::of_indices(outcome.placements()),
        loads: JsList::of_floats(outcome.load_ticks.iter().map(|&load| outcome.grid.float(load))),
        limit: outcome.limit().map(Number::to_f64),
        failed_item: outcome.failed_item(),
        notices: instance.rounding_notice().into_iter().collect(),
    })
}
