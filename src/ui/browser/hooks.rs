//! Small hooks that many components need.

use std::sync::atomic::{AtomicU32, Ordering};

use yew::prelude::*;

/// A state as its present value, and a callback that sets it. The callback stays the same from one drawing to the
/// next, and setting an equal value draws nothing.
#[hook]
pub fn use_value<T>(first: T) -> (T, Callback<T>)
where
    T: Clone + PartialEq + 'static,
{
    let state = use_state_eq(|| first);
    (T::clone(&state), state.setter().into())
}

/// An effect that starts a timer or listeners. What `start` returns is dropped, and so stopped, when the key changes
/// or the component is removed.
#[hook]
pub fn use_until_change<K, F, R>(key: K, start: F)
where
    K: PartialEq + 'static,
    F: FnOnce(&K) -> R + 'static,
    R: 'static,
{
    use_effect_with(key, |key| {
        let started = start(key);
        move || drop(started)
    });
}

/// An id that no other element on the page has. It stays the same for as long as the component exists.
#[hook]
pub fn use_id() -> AttrValue {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let id =
        use_memo((), |()| AttrValue::from(format!("binstretch-{}", NEXT.fetch_add(1, Ordering::Relaxed))));
    AttrValue::clone(&id)
}
