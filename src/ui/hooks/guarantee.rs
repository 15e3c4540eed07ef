//! Whether the items that have arrived keep the guarantee: at once where that is easy, else from the worker.

use std::rc::Rc;

use yew::prelude::*;

use super::worker::use_worker;
use crate::model::Instance;
use crate::ui::store::Guarantee;
use crate::worker::{Request, Response};

#[hook]
pub fn use_guarantee(instance: &Rc<Instance>, step: usize) -> Rc<Guarantee> {
    let key = (instance.clone(), step);
    let first_look = use_memo(key.clone(), |(instance, step)| Guarantee::at_first_look(instance, *step));
    let request = first_look.is_checking.then(|| Request::Guarantee { instance: instance.clone(), step });
    match use_worker(key, || request).as_deref() {
        Some(Response::Guarantee { survey, is_last }) => Rc::new(first_look.with_report(survey, *is_last)),
        Some(_) => Rc::new(first_look.with_report(&first_look.survey, true)),
        None => first_look,
    }
}
