//! The page's end of a worker. `www/shell/solver.js` starts and stops it.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use crate::worker::{Failure, Module, Request, Response};

/// With more items than this, writing them all down takes long enough to be noticed.
pub const MANY_ITEMS: usize = 2000;

/// A request waits this long, so that quick input in a row sends only its last request.
const QUIET_MS: u32 = 60;
/// A request with many items waits this much longer, until `autosave.rs` has written the long link into the
/// address bar. Doing both at once would leave a small machine no processor for the next click.
const PAUSE_MS: u32 = 740;

#[wasm_bindgen(raw_module = "./shell/solver.js")]
extern "C" {
    #[wasm_bindgen(js_name = Solver)]
    type ScriptSolver;

    #[wasm_bindgen(constructor, js_class = Solver)]
    fn new(module: &str) -> ScriptSolver;

    /// `onresponse` gets `undefined` if the work fails.
    #[wasm_bindgen(method, js_class = Solver)]
    fn ask(this: &ScriptSolver, request: JsValue, onresponse: &JsValue);

    #[wasm_bindgen(method, js_class = Solver)]
    fn cancel(this: &ScriptSolver);

    #[wasm_bindgen(method, js_class = Solver)]
    fn stop(this: &ScriptSolver);
}

/// Makes a request, if there is one. A request can be large, so it is made only when it is about to be sent.
pub type MakeRequest = Box<dyn FnOnce() -> Option<Request>>;

/// Works on one request at a time. Dropping it ends its worker.
pub struct Solver(ScriptSolver);

/// A request that is waiting or being worked on. Dropping it cancels the request.
pub struct PendingRequest {
    solver: Rc<Solver>,
    _quiet: Timeout,
    _pause: Rc<Cell<Option<Timeout>>>,
    _onresponse: Closure<dyn Fn(JsValue)>,
}

impl Solver {
    /// A solver whose worker will run this module.
    pub fn new(module: Module) -> Self {
        Self(ScriptSolver::new(module.into()))
    }

    /// Sends a request after a short wait. `onresponse` is called for each response.
    pub fn ask(
        self: Rc<Self>,
        request: MakeRequest,
        onresponse: impl Fn(Response) + 'static,
    ) -> PendingRequest {
        let onresponse = Closure::new(move |response| {
            onresponse(from_value(response).unwrap_or(Response::Failed(Failure::Crash)))
        });
        let solver = self.clone();
        let listener = JsValue::clone(onresponse.as_ref());
        let pause = Rc::new(Cell::new(None));
        let pause_of_timer = pause.clone();
        let quiet = Timeout::new(QUIET_MS, move || {
            let Some(request) = request() else { return };
            let is_large = matches!(request, Request::Guarantee { step, .. } if step > MANY_ITEMS);
            let send = move || solver.0.ask(to_value(&request).unwrap_or_default(), &listener);
            if is_large { pause_of_timer.set(Some(Timeout::new(PAUSE_MS, send))) } else { send() }
        });
        PendingRequest { solver: self, _quiet: quiet, _pause: pause, _onresponse: onresponse }
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        self.0.stop();
    }
}

impl Drop for PendingRequest {
    fn drop(&mut self) {
        self.solver.0.cancel();
    }
}
