//! The Yew hooks through which components use timers, the keyboard, the worker and the sizes of elements.

mod element_size;
mod files;
mod guarantee;
mod id;
mod intro;
mod keys;
mod playback;
mod rule_search;
mod worker;

pub use element_size::use_element_size;
pub use files::use_dropped_files;
pub use guarantee::use_guarantee;
pub use id::use_id;
pub use intro::use_intro;
pub use keys::{Shortcut, use_keys};
pub use playback::{Playback, use_line_up, use_playback};
pub use rule_search::{RuleSearch, SearchStatus, use_rule_search};
pub use worker::use_worker;
