//! The app, which puts the features together: the tabs, the document, the address and the saved work.
//!
//! A `Document` holds everything that a link, a reload or undo must bring back. Components never change a
//! document. They send an `Action`, and `Document::after` computes the next document. Start with `document.rs`.

mod action;
mod address;
mod document;
mod handle;
mod header;
mod layout;
mod note;
mod old_links;
mod on_show;
mod root;
mod saving;
mod shortcuts;
mod tabs;
#[cfg(test)]
mod tests;
mod text;
#[cfg(test)]
pub use {
    action::Action,
    document::{Document, Tab},
};

pub use handle::{Embedded, start_site};
