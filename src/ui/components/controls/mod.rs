//! Buttons, fields, the ruler and playback.

mod button;
mod field;
mod meter;
mod ruler;
mod timeline;
mod transport;
mod tray;

pub use button::{Button, Icon};
pub use field::Field;
pub use meter::Meter;
pub use ruler::Ruler;
pub use transport::Transport;
pub use tray::Tray;
