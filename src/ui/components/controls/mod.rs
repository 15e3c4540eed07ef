//! Buttons, fields, the shelf and playback.

mod button;
mod field;
mod menu;
mod meter;
mod shelf;
mod timeline;
mod transport;
mod tray;

pub use button::{Button, Icon};
pub use field::Field;
pub use menu::Menu;
pub use meter::Meter;
pub use shelf::Shelf;
pub use transport::Transport;
pub use tray::Tray;
