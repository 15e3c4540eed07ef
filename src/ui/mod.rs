//! The page, written with Yew. Each folder uses only those listed before it.
//!
//! A feature keeps its state, its words, its components, its styles and its tests together. Its state touches no
//! browser API, so its tests run natively.

// What the features share.
mod browser;

mod words;

mod run;

mod picture;

mod controls;

// The features. None of them uses another.
mod explore;
mod learn;
mod open;
mod play;
mod share;

// The app, which puts the features together.
mod app;

// The homework's pages are an app of their own, in another WebAssembly module.
mod homework;

pub use app::{Embedded, start_site};
pub use homework::start_homework;
