//! Finds out whether the items that have arrived keep the guarantee.

use std::rc::Rc;

use yew::prelude::*;

use super::guarantee::GuaranteeStatus;
use crate::model::Instance;
use crate::ui::browser::use_worker;
use crate::worker::{Module, Request, Response};

/// What is known about the first `step` items. Easy cases are settled at once. For the others, the component is
/// drawn again whenever the worker reports.
#[hook]
pub fn use_guarantee(instance: &Rc<Instance>, step: usize) -> Rc<GuaranteeStatus> {
    let key = (instance.clone(), step);
    let first_look =
        use_memo(key.clone(), |(instance, step)| GuaranteeStatus::at_first_look(instance, *step));
    let request = first_look.is_checking.then(|| Request::Guarantee { instance: instance.clone(), step });
    match use_worker(Module::Work, key, || request).as_deref() {
        Some(Response::Guarantee { report, is_last }) => Rc::new(first_look.with_report(report, *is_last)),
        // The worker has failed, so the first look is all that will be known.
        Some(_) => Rc::new(first_look.with_report(&first_look.report, true)),
        None => first_look,
    }
}
