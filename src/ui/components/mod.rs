//! Function components, from a bin up to the app. Each module uses only those above it.
//!
//! A browser's Translate swaps text nodes for its own, after which Yew would update the ones that are gone. So an
//! element whose text changes is keyed by that text, and is replaced whole. `Prose`, `Plain` and `Label` do that.

mod words;

mod picture;

mod controls;

mod cards;

mod figures;

mod dialogs;

mod workbench;

mod explore;

mod learn;

mod play;

mod header;

mod app;

pub use app::{App, AppProps, Progress};
