//! Sends a request to a worker, and draws the component again with each response.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::solver::{MakeRequest, Solver};
use crate::worker::{Module, Request, Response};

/// The latest response to the request that `key` stands for.
///
/// `request` is called once input has been quiet for a moment. A new key cancels the work on the old one. Each use
/// has a worker of its own, from its first request until its component is removed.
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

/// Sends the request whenever the slot is a new one, and puts each response into that slot.
#[hook]
fn use_responses(module: Module, slot: Slot, request: MakeRequest) -> Option<Rc<Response>> {
    let solver = use_memo((), |()| Solver::new(module));
    let redraw = use_force_update();
    let latest = slot.0.borrow().clone();
    use_effect_with(slot, move |Slot(slot)| {
        let slot = slot.clone();
        let pending = solver.ask(request, move |response| {
            slot.replace(Some(Rc::new(response)));
            redraw.force_update();
        });
        move || drop(pending)
    });
    latest
}

/// The place for the responses to one key. A slot equals only itself.
struct Slot(Rc<RefCell<Option<Rc<Response>>>>);

impl PartialEq for Slot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
