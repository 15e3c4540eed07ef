//! The `failure` in the result of `pack`. A key is left out if the paper's proof ends before it defines that bin.

use serde::Serialize;

use crate::online::Packing;
use crate::online::proof::{Budget, Part};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FailureResult {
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
    pub fn of(packing: &Packing) -> Option<Self> {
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
