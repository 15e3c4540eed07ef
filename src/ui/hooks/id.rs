//! An id for an element, which no other on the page has.

use std::sync::atomic::{AtomicU32, Ordering};

use yew::prelude::*;

#[hook]
pub fn use_id() -> AttrValue {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    let id =
        use_memo((), |()| AttrValue::from(format!("binstretch-{}", NEXT.fetch_add(1, Ordering::Relaxed))));
    AttrValue::clone(&id)
}
