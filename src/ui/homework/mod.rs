//! The homework's pages: practice, a student's assignment, and the lecturer's page. `crate::homework` makes and marks
//! the questions. Start with `root.rs`.
//!
//! These pages are a WebAssembly module of their own, so that the first screen does not carry them. Nothing else in
//! `ui` may call them.

mod address;
mod kept;
mod lecturer;
mod page;
mod practice;
mod question;
mod root;
mod search;
mod student;

pub use root::start_homework;
