//! The main panel, which Explore and Play share: the main picture, and the controls that change its items.

mod item_input;
mod message_bar;
mod panel;
mod settings;
mod undo_buttons;

pub use item_input::{ItemInput, SizeField};
pub use message_bar::MessageBar;
pub use panel::MainPanel;
pub use settings::{BinsButton, ShowMenu};
pub use undo_buttons::{UndoButtons, undo_buttons_of};
