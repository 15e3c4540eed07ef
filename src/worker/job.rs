//! What the page needs to know in order to hand work off.

use serde::Serialize;
use serde::de::DeserializeOwned;

pub trait Job: Serialize + 'static {
    /// The WebAssembly module that does the work, by its name in `www/shell/sources.js`.
    const MODULE: &str;

    type Response: DeserializeOwned;

    /// Stands in for the response if the module does not load, or runs out of memory.
    fn failed() -> Self::Response;

    /// How many items it is about. A job on many waits longer for the input to pause.
    fn items(&self) -> usize {
        0
    }
}
