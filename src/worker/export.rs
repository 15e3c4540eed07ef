//! The one function that a worker's module exports. Its types are in `www/built.d.ts`.

use std::time::Duration;

use js_sys::Function;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use super::{Request, Response};

/// Works on a request for at most `slice_ms`, and tells `report` of its progress. Gives the last response, or
/// `undefined` if the same request should be made again for another slice of time.
#[wasm_bindgen]
pub fn respond(request: JsValue, slice_ms: u32, report: &Function) -> Result<JsValue, JsValue> {
    let slice = Duration::from_millis(slice_ms.into());
    let report = &mut |progress: Response| {
        let _ = to_value(&progress).map(|progress| report.call1(&JsValue::NULL, &progress));
    };
    let response = match from_value(request)? {
        #[cfg(feature = "script")]
        Request::WorstCase { source, level } => super::script::find_worst_case(source, level, slice, report),
        #[cfg(feature = "work")]
        request => super::work::answer(request, slice, report),
        #[cfg(not(feature = "work"))]
        _ => Some(Response::Failed(super::Failure::Crash)),
    };
    Ok(to_value(&response)?)
}
