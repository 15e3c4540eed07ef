//! The page, written with Yew.
//!
//! The modules below are listed from the bottom layer up, and each uses only those before it. The first four
//! need no browser, so their tests run natively.

// The article's sections, and what its figures compute.
mod article;

// The state of the page, and the actions that change it.
mod store;

// What a picture of bins shows, and where its parts stand.
mod picture;

// The sentences that the page shows.
mod text;

// The address, the storage, files and the other services of the browser.
mod browser;

// The Yew hooks that components share.
mod hooks;

// The Yew components.
mod components;

// The functions with which JavaScript starts the page.
mod handle;
