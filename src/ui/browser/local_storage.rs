//! The browser's local storage, which outlives the tab. A frame may forbid it, and it may be full.

use gloo::utils::window;
use web_sys::Storage;

pub struct LocalStorage;

impl LocalStorage {
    pub fn get(key: &str) -> Option<String> {
        storage()?.get_item(key).ok()?
    }

    /// Returns whether the value was kept.
    pub fn set(key: &str, value: &str) -> bool {
        storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    pub fn remove(key: &str) {
        _ = storage().map(|storage| storage.remove_item(key));
    }

    /// Whether anything can be kept here.
    pub fn works() -> bool {
        const KEY: &str = "binstretch-trial";
        let is_kept = Self::set(KEY, "1");
        Self::remove(KEY);
        is_kept
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}
