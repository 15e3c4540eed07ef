//! The page, in Yew. Each module uses only those above it.

mod learn;

mod store;

mod picture;

mod text;

mod browser;

mod hooks;

mod components;

mod handle;
