//! The Yew components, from a word or a bin up to the whole app. Each module uses only those listed before it.
//!
//! A browser's translation swaps text nodes for its own, after which Yew would update nodes that are gone. So
//! an element whose text changes has that text as its key, and is replaced whole. `Prose`, `Plain` and
//! `svg::shapes::label` do that.

mod words;

mod svg;

mod controls;

mod cards;

mod dialogs;

mod main_panel;

mod explore;

mod learn;

mod play;

mod header;

mod app;

pub use app::{App, AppProps, StepReport};
