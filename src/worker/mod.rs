//! The long work that the page hands to a worker, so that the page itself keeps responding.
//!
//! The work is done in WebAssembly modules of their own, which are loaded only when there is a request. Where no
//! worker can start, a module runs on the page's thread in short slices of time (`www/shell/runner.js`).

#[cfg(any(feature = "work", feature = "script"))]
mod export;
mod messages;
#[cfg(feature = "script")]
mod script;
#[cfg(feature = "work")]
mod work;

pub use messages::{Failure, Module, Request, Response};
