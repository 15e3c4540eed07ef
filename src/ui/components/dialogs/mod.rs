//! The dialogs. `Dialog` is the window; the others are what it holds.

mod bins;
mod dialog;
mod examples;
mod help;
mod open;
mod share;
mod table;

pub use bins::Resize;
pub use dialog::Dialog;
pub use examples::Examples;
pub use help::Help;
pub use open::Open;
pub use share::Share;
pub use table::Table;
