//! Sends a request to a worker, and draws the component again with each response. `www/shell/solver.js` starts and
//! stops the worker.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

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
    /// Works on one request at a time.
    type Solver;

    #[wasm_bindgen(constructor)]
    fn new(module: &str) -> Solver;

    #[wasm_bindgen(method)]
    fn ask(this: &Solver, request: JsValue, onresponse: &JsValue);

    #[wasm_bindgen(method)]
    fn cancel(this: &Solver);

    /// Ends the worker.
    #[wasm_bindgen(method)]
    fn stop(this: &Solver);
}

/// The latest response to the request that `key` stands for.
///
/// A request can be large, so `request` is called only once for each key. A new key cancels the work on the old one.
/// Each use has a worker of its own, from its first request until its component is removed.
#[hook]
pub fn use_worker<K, F>(module: Module, key: K, request: F) -> Option<Rc<Response>>
where
    K: PartialEq + 'static,
    F: FnOnce() -> Option<Request> + 'static,
{
    // Each key gets an empty slot as it is first drawn, so an old response never shows beside new input.
    let slot = Slot(use_memo(key, |_| RefCell::new(None)));
    use_responses(module, slot, Box::new(request))
}

type MakeRequest = Box<dyn FnOnce() -> Option<Request>>;

/// Sends the request whenever the slot is a new one, and puts each response into that slot.
#[hook]
fn use_responses(module: Module, slot: Slot, request: MakeRequest) -> Option<Rc<Response>> {
    let solver = use_memo((), |()| Solver::new(module.into()));
    let ended = solver.clone();
    use_effect_with((), move |()| move || ended.stop());

    let redraw = use_force_update();
    let latest = slot.0.borrow().clone();
    use_effect_with(slot, move |Slot(slot)| {
        let slot = slot.clone();
        let onresponse = Closure::<dyn Fn(JsValue)>::new(move |response| {
            slot.replace(Some(Rc::new(from_value(response).unwrap_or(Response::Failed(Failure::Crash)))));
            redraw.force_update();
        });
        let timer = request().map(|request| ask_soon(solver.clone(), request, onresponse.as_ref().clone()));
        move || {
            solver.cancel();
            drop((timer, onresponse));
        }
    });
    latest
}

/// Sends a request after a short wait, unless the timer is dropped before.
fn ask_soon(solver: Rc<Solver>, request: Request, onresponse: JsValue) -> Timeout {
    let is_large = matches!(request, Request::Guarantee { step, .. } if step > MANY_ITEMS);
    let delay_ms = if is_large { QUIET_MS + PAUSE_MS } else { QUIET_MS };
    Timeout::new(delay_ms, move || solver.ask(to_value(&request).unwrap_or_default(), &onresponse))
}

/// The place for the responses to one key. A slot equals only itself.
struct Slot(Rc<RefCell<Option<Rc<Response>>>>);

impl PartialEq for Slot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
