//! Keeps the user's work in the address, the browser's history and its storage.

mod autosave;
mod browser_history;
mod lasting;
mod session;
mod session_storage;

pub use autosave::Autosave;
pub use lasting::{new_document, save_rule};
pub use session_storage::first_document;
