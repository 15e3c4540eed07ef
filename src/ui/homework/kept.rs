//! A state that the browser's local storage keeps, and that all tabs share.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use crate::ui::browser::{LocalStorage, use_until_change};

/// The value, the callback that changes it, and whether the browser keeps it. The first value is stored at once.
///
/// What another tab stores under this key is taken over, so that this tab never writes older work over it.
#[hook]
pub fn use_kept<T, First, Read>(
    key: String,
    first: First,
    read: Read,
    write: fn(&T) -> String,
) -> (T, Callback<T>, bool)
where
    T: Clone + PartialEq + 'static,
    First: FnOnce() -> T,
    Read: Fn(&str) -> Option<T> + 'static,
{
    let value = use_state_eq(first);
    let is_kept = use_state_eq(|| LocalStorage::set(&key, &write(&value)));
    let setter = value.setter();
    use_until_change(key.clone(), move |key| {
        let key = key.clone();
        EventListener::new(&window(), "storage", move |event| {
            if js_sys::Reflect::get(event, &"key".into()).is_ok_and(|changed| changed == key)
                && let Some(kept) = LocalStorage::get(&key).and_then(|text| read(&text))
            {
                setter.set(kept);
            }
        })
    });
    let change = use_callback((key, value.setter(), is_kept.setter()), move |next, (key, value, is_kept)| {
        is_kept.set(LocalStorage::set(key, &write(&next)));
        value.set(next);
    });
    (T::clone(&value), change, *is_kept)
}
