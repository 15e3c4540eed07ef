//! The browser's services, wrapped for the components: files, the clipboard, the keyboard, animations, the
//! workers, and the page around an iframe.

mod deck;
mod display;
mod dropped_files;
mod element_size;
mod elements;
mod files;
mod finished;
mod focus;
mod frame;
mod hooks;
mod keys;
mod local_storage;
mod motion;
mod output;
mod print;
mod worker;

pub use deck::join_deck;
pub use display::{DisplayOptions, Embed, Panel, Theme};
pub use dropped_files::use_dropped_files;
pub use element_size::{ElementSize, use_element_size};
pub use elements::{all, closest, find};
pub use files::{FileFault, OpenedFile, read_chosen};
pub use finished::FinishedTasks;
pub use focus::{give_focus, guard_focus, reveal};
pub use frame::{focus_in_place, hash, parent, report_height};
pub use hooks::{use_id, use_until_change, use_value};
pub use keys::{Shortcut, use_keys};
pub use local_storage::LocalStorage;
pub use motion::{Animation, Pose, animate, is_motion_reduced};
pub use output::{copy, is_one_file, open_tab, save, save_text};
pub use print::{prepare_printing, redraw_now, use_printing};
pub use worker::{MANY_ITEMS, use_worker};
