//! Gives an element an id that no other element on the page has.

use std::sync::atomic::{AtomicU32, Ordering};

use yew::prelude::*;

/// A new id, which stays the same for as long as the component exists.
#[hook]
pub fn use_id() -> AttrValue {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let id =
        use_memo((), |()| AttrValue::from(format!("binstretch-{}", NEXT.fetch_add(1, Ordering::Relaxed))));
    AttrValue::clone(&id)
}
