//! Sends a request to a worker, and draws the component again with each response.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::ui::browser::Solver;
use crate::worker::Job;

/// The latest response to the request that `key` stands for.
///
/// `request` is called once input has been quiet for a moment. A new key cancels the work on the old one. Each use
/// has a worker of its own, from its first request until its component is removed.
#[hook]
pub fn use_worker<K, F, J>(key: K, request: F) -> Option<Rc<J::Response>>
where
    K: PartialEq + 'static,
    F: FnOnce() -> Option<J> + 'static,
    J: Job,
{
    let solver = use_memo((), |()| Solver::new(J::MODULE));
    let redraw = use_force_update();
    // Each key gets an empty slot as it is first drawn, so an old response never shows beside new input.
    let slot = use_memo(key, |_| RefCell::new(None));
    use_effect_with(Slot(slot.clone()), move |Slot(slot)| {
        let slot = slot.clone();
        let asking = solver.ask(request, move |response| {
            slot.replace(Some(Rc::new(response)));
            redraw.force_update();
        });
        move || drop(asking)
    });
    slot.borrow().clone()
}

/// The place for the responses to one key. It equals only itself.
struct Slot<Response>(Rc<RefCell<Option<Rc<Response>>>>);

impl<Response> PartialEq for Slot<Response> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
