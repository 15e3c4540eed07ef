//! What the tabs share around a picture: the shelf, playback, buttons, menus, dialogs and some cards.

mod bins_button;
mod bins_form;
mod button;
mod cards;
mod dialog;
mod field;
mod item_input;
mod main_panel;
mod menu;
mod message_bar;
mod playback;
mod playback_controls;
mod rule_editor;
mod shelf;
mod shelf_sizes;
mod text;
mod timeline;
mod undo_buttons;
mod waiting_item;

pub use bins_button::BinsButton;
pub use bins_form::BinsForm;
pub use button::{Button, Icon};
pub use cards::{AlgorithmCard, OfflineCard, verdict_line};
pub use dialog::Dialog;
pub use field::{Field, error_message};
pub use item_input::{ItemInput, SizeField};
pub use main_panel::MainPanel;
pub use menu::DropdownMenu;
pub use message_bar::MessageBar;
pub use playback::{Playback, motion_ms, use_line_up, use_playback};
pub use playback_controls::PlaybackControls;
pub use rule_editor::{RuleCrib, RuleEditor};
pub use undo_buttons::{UndoButtons, undo_buttons_of};
pub use waiting_item::WaitingItem;
