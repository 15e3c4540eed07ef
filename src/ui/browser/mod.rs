//! The browser's services, without Yew: the address, files, the clipboard, the worker, and the page around a frame.

mod address;
mod deck;
mod export;
mod files;
mod frame;
mod output;
mod print;
mod solver;
mod unwritten;

pub use address::{AddressWriter, Fragment, current_fragment, initial_fragment};
pub use deck::DeckRelay;
pub use export::{Drawing, as_png};
pub use files::{FileFault, OpenedFile, read_chosen, read_only_file};
pub use frame::{HeightReporter, focus_in_place};
pub use output::{copy, is_one_file, open_tab, save, save_text};
pub use print::{REMEASURE, prepare_printing};
pub use solver::Solver;
