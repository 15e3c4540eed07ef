//! The browser's services: the address, storage, files, the clipboard, the worker, and the page around a frame.

mod address;
mod deck;
mod export;
mod files;
mod focus;
mod frame;
mod keeper;
mod motion;
mod output;
mod print;
mod solver;
mod storage;

pub use address::hash;
pub use deck::DeckRelay;
pub use export::{Drawing, all, as_png};
pub use files::{FileFault, OpenedFile, read_chosen, read_only_file};
pub use focus::{give_focus, guard_focus, reveal};
pub use frame::{HeightReporter, focus_in_place, parent};
pub use keeper::Keeper;
pub use motion::{Animation, animate, is_motion_reduced};
pub use output::{copy, is_one_file, open_tab, save, save_text};
pub use print::{REMEASURE, prepare_printing};
pub use solver::Solver;
pub use storage::first_document;
