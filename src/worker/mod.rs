//! The long work that the page hands off. It is a WebAssembly module of its own, which is loaded only when there
//! is a request. It runs in a worker, or in short slices where none can start (`www/shell/runner.js`).

mod job;
mod messages;
#[cfg(feature = "work")]
mod respond;

pub use job::Job;
pub use messages::{Request, Response, WithWorkbooks};
