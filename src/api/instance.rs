//! Reads an instance from the JavaScript object `{ bins, items, capacity? }`.

use wasm_bindgen::JsValue;

use super::input::{Fields, numeral};
use super::items::read_items;
use crate::model::{Effort, Error, Instance, Limits, Number, quoted};

pub fn read_instance(value: &JsValue) -> Result<Instance, Error> {
    read_while_effort_lasts(value, &mut Effort::of_work(u64::MAX))
}

/// `None` if the effort ends before the last item is read.
pub fn read_instance_within(value: &JsValue, effort: &mut Effort) -> Result<Option<Instance>, Error> {
    let instance = read_while_effort_lasts(value, effort)?;
    Ok(effort.spend(0).then_some(instance))
}

fn read_while_effort_lasts(value: &JsValue, effort: &mut Effort) -> Result<Instance, Error> {
    // The keys `notices` and `readings` are ignored, so that the result of `parse` can be passed on as it is.
    let fields =
        Fields::new("The instance", value, &["bins", "items", "capacity"], &["notices", "readings"])?;
    let bins = read_bins(&fields.required("bins")?)?;
    let capacity = fields.optional("capacity")?.map_or(Ok(12.into()), |value| read_capacity(&value))?;
    let mut instance = Instance::new(bins, capacity, [])?;
    read_items(&fields.required("items")?, &mut instance, effort)?;
    Ok(instance)
}

pub fn read_bins(value: &JsValue) -> Result<usize, Error> {
    Limits::LIBRARY.read_bins(&numeral(value, || quoted("bins"))?)
}

pub fn read_capacity(value: &JsValue) -> Result<Number, Error> {
    Number::read_exact("The capacity", &numeral(value, || quoted("capacity"))?)
}
