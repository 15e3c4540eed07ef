//! Reads an instance from the JavaScript object `{ bins, items, capacity? }`.
//!
//! The items are a string, an array or a typed array, and are read in batches. A batch of plain numbers crosses into
//! the module in one piece, and between two batches a time limit can end the reading.

use std::ops::Range;

use js_sys::{ArrayBuffer, Float64Array, Function, Reflect};
use wasm_bindgen::prelude::*;

use super::input::{Fields, is_array, numeral, spell, unreadable, wrong_type};
use crate::model::{Effort, Error, Instance, Limits, Number, SizeList, quoted, read_number};

const BATCH: usize = 2048;

#[wasm_bindgen]
extern "C" {
    /// An array or a typed array.
    type Sequence;

    #[wasm_bindgen(catch, method)]
    fn slice(this: &Sequence, start: usize, end: usize) -> Result<Sequence, JsValue>;

    #[wasm_bindgen(catch, method)]
    fn every(this: &Sequence, test: &Function) -> Result<bool, JsValue>;

    #[wasm_bindgen(thread_local_v2, js_namespace = Number, js_name = isFinite)]
    static IS_FINITE: Function;

    #[wasm_bindgen(js_name = String)]
    fn spell_bigint(bigint: &JsValue) -> String;
}

pub fn read_instance(value: &JsValue) -> Result<Instance, Error> {
    read_instance_within(value, &mut Effort::of_work(u64::MAX))
}

/// If the effort runs out, the remaining items are left out.
pub fn read_instance_within(value: &JsValue, effort: &mut Effort) -> Result<Instance, Error> {
    // The keys `notices` and `readings` are ignored, so that the result of `parse` can be passed on as it is.
    let fields =
        Fields::new("The instance", value, &["bins", "items", "capacity"], &["notices", "readings"])?;
    let bins = Limits::LIBRARY.read_bins(&fields.numeral("bins")?)?;
    let capacity = match fields.optional("capacity")? {
        Some(capacity) => Number::read_exact("The capacity", &numeral(&capacity, || quoted("capacity"))?)?,
        None => 12.into(),
    };
    let mut instance = Instance::new(bins, capacity, [])?;
    read_items(&fields.required("items")?, &mut instance, effort)?;
    Ok(instance)
}

/// Adds the items to `instance`, for as long as the effort lasts.
fn read_items(items: &JsValue, instance: &mut Instance, effort: &mut Effort) -> Result<(), Error> {
    if let Some(text) = items.as_string() {
        let mut entries = SizeList::entries(&text).peekable();
        while entries.peek().is_some() && effort.spend(0) {
            let mut list = SizeList::after(instance.len());
            entries.by_ref().take(BATCH).try_for_each(|entry| list.push(entry, Limits::LIBRARY))?;
            instance.extend(&list, effort)?;
        }
        return Ok(());
    }
    let length = length_of(items)?;
    Limits::LIBRARY.check_items(length)?;
    let mut start = 0;
    while start < length && effort.spend(0) {
        instance.extend(&read_batch(items, start..length.min(start + BATCH), instance.len())?, effort)?;
        start += BATCH;
    }
    Ok(())
}

fn length_of(items: &JsValue) -> Result<usize, Error> {
    let length = || Reflect::get(items, &"length".into()).ok()?.as_f64().map(|length| length as usize);
    if is_array(items) {
        return length().ok_or_else(|| unreadable(&quoted("items")));
    }
    // Of all views, only a `DataView` has no length.
    let typed = ArrayBuffer::is_view(items).then(length).flatten();
    typed.ok_or_else(|| wrong_type(&quoted("items"), "an array or a string", items))
}

/// The entries at `indices`, which follow `before` items.
fn read_batch(items: &JsValue, indices: Range<usize>, before: usize) -> Result<SizeList, Error> {
    let mut list = SizeList::after(before);
    if let Some(floats) = plain_numbers(items.unchecked_ref(), &indices) {
        for float in floats {
            push_float(&mut list, float)?;
        }
        return Ok(list);
    }
    let is_typed = ArrayBuffer::is_view(items);
    for index in indices {
        let subject = || format!("Item {}", before + list.len() + 1);
        let item = Reflect::get_u32(items, index as u32).map_err(|_| unreadable(&subject()))?;
        let text = if is_typed && item.is_bigint() { spell_bigint(&item) } else { numeral(&item, subject)? };
        list.push(text.trim(), Limits::LIBRARY)?;
    }
    Ok(list)
}

/// Adds a float as its shortest spelling. An error quotes it as JavaScript spells it.
fn push_float(list: &mut SizeList, float: f64) -> Result<(), Error> {
    let spelt = || read_number(zmij::Buffer::new().format_finite(float)).ok().filter(|read| !read.rounded);
    match Number::of_short_float(float).or_else(|| Some(spelt()?.value)) {
        Some(size) => list.push_size(size),
        None => list.push(&spell(float), Limits::LIBRARY)?,
    }
    Ok(())
}

/// The entries at `indices`, if all of them are finite numbers.
fn plain_numbers(items: &Sequence, indices: &Range<usize>) -> Option<Vec<f64>> {
    let batch = items.slice(indices.start, indices.end).ok()?;
    let floats =
        IS_FINITE.with(|test| batch.every(test)).ok()?.then(|| Float64Array::new(&batch).to_vec())?;
    // `every` passes over the holes of an array, which have now become NaN.
    (floats.len() == indices.len() && !floats.iter().any(|float| float.is_nan())).then_some(floats)
}
