//! What components need of time and of the browser.

mod address;
mod files;
mod flight;
mod frame;
mod guarantee;
mod id;
mod keys;
mod playback;
mod worker;

pub use address::{Fragment, use_address};
pub use files::use_dropped_files;
pub use flight::use_flight;
pub use frame::use_frame;
pub use guarantee::use_guarantee;
pub use id::use_id;
pub use keys::{Shortcut, use_keys};
pub use playback::{Playback, use_playback};
pub use worker::use_worker;
