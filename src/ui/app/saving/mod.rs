//! Keeps the user's work in the address, the browser's history and its storage.

mod autosave;
mod browser_history;
mod history_entry;
mod session;
mod storage;

pub use autosave::Autosave;
pub use storage::first_document;
