//! Buttons, fields, the shelf, and the controls for playback.

mod button;
mod field;
mod menu;
mod meter;
mod playback;
mod shelf;
mod timeline;
mod waiting_item;

pub use button::{Button, Icon};
pub use field::{Field, error_message, on_enter};
pub use menu::DropdownMenu;
pub use meter::BudgetMeter;
pub use playback::PlaybackControls;
pub use shelf::Shelf;
pub use waiting_item::WaitingItem;
