//! Carries the last change across a reload. A reload takes the address as the browser knew it when the reload
//! began, which may be before a write that the page has yet to make, or has only just made.
//!
//! Storage may be refused or full. The page then comes back as it was a moment earlier.

use std::hash::{DefaultHasher, Hasher};

use gloo::utils::window;
use js_sys::Reflect;
use web_sys::Storage;

const KEY: &str = "binstretch-unwritten";

/// A short stand-in for the present address, which can be very long.
pub fn fingerprint() -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(window().location().href().unwrap_or_default().as_bytes());
    hasher.finish().to_string()
}

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

/// Notes the state as the page leaves, for a reload of any of the addresses with these fingerprints.
pub fn leave(fragment: &str, outdated: &[String]) -> Option<()> {
    storage()?.set_item(KEY, &format!("{}\n{fragment}", outdated.join(" "))).ok()
}

/// What was left for this address just before a reload. Following a link to it opens the link's own state.
pub fn take() -> Option<String> {
    let storage = storage()?;
    let left = storage.get_item(KEY).ok()??;
    storage.remove_item(KEY).ok()?;
    let (outdated, fragment) = left.split_once('\n')?;
    let visit = window().performance()?.get_entries_by_type("navigation").get(0);
    let is_reload = Reflect::get(&visit, &"type".into()).ok()? == "reload";
    let address = fingerprint();
    (is_reload && outdated.split(' ').any(|old| old == address)).then(|| fragment.to_owned())
}
