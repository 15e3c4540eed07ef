//! Hears when another tab changes what the browser keeps.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

/// Calls `onchange` after another tab has written this key of the local storage. A tab that takes the new value over
/// never writes older work over it.
#[hook]
pub fn use_other_tabs(key: String, onchange: Callback<()>) {
    use_effect_with(key, move |key| {
        let key = key.clone();
        let listener = EventListener::new(&window(), "storage", move |event| {
            if js_sys::Reflect::get(event, &"key".into()).is_ok_and(|changed| changed == key) {
                onchange.emit(());
            }
        });
        move || drop(listener)
    });
}
