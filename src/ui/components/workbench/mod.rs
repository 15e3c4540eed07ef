//! What Explore and Play have in common: a stage with the main picture, and the means to change its items.

mod adder;
mod edits;
mod notice;
mod settings;
mod stage;

pub use adder::{Adder, SizeField};
pub use edits::{Edits, edits_of};
pub use notice::Notice;
pub use settings::{BinsButton, ShowMenu};
pub use stage::Workbench;
