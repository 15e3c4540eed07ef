//! What Explore and Play have in common: a stage with the main picture, and the means to change its items.

mod adder;
mod edits;
mod notice;
mod stage;

pub use adder::Adder;
pub use edits::Edits;
pub use notice::Notice;
pub use stage::Workbench;
