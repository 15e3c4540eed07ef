//! The browser's services, wrapped for the components: the address, the storage, files, the clipboard,
//! animations, the worker, and the page around an iframe.

mod address;
mod autosave;
mod deck;
mod export;
mod files;
mod focus;
mod frame;
mod motion;
mod output;
mod print;
mod solver;
mod storage;

pub use address::hash;
pub use autosave::Autosave;
pub use deck::DeckRelay;
pub use export::{Drawing, all, as_png};
pub use files::{FileFault, OpenedFile, read_chosen, read_only_file};
pub use focus::{give_focus, guard_focus, reveal};
pub use frame::{HeightReporter, focus_in_place, parent};
pub use motion::{Animation, animate, is_motion_reduced};
pub use output::{copy, is_one_file, open_tab, save, save_text};
pub use print::{REMEASURE, prepare_printing};
pub use solver::{MakeRequest, Solver};
pub use storage::first_document;
