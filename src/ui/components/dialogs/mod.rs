//! The dialogs. [`Dialog`] is the window, and the other components are the contents that it can hold.

mod bins;
mod dialog;
mod examples;
mod help;
mod open;
mod share;
mod table;

pub use bins::ResizeForm;
pub use dialog::Dialog;
pub use examples::ExampleList;
pub use help::HelpText;
pub use open::Open;
pub use share::ShareForm;
pub use table::BinsTable;
