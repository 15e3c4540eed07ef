//! What components need of time and of the browser.

mod files;
mod frame;
mod guarantee;
mod id;
mod intro;
mod keys;
mod playback;
mod worker;

pub use files::use_dropped_files;
pub use frame::use_frame;
pub use guarantee::use_guarantee;
pub use id::use_id;
pub use intro::use_intro;
pub use keys::{Shortcut, use_keys};
pub use playback::{Playback, use_line_up, use_playback};
pub use worker::use_worker;
