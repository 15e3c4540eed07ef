//! What a picture of bins shows, where, and how it moves. Nothing here touches the browser, and floats only say
//! where to draw.

mod flight;
mod layout;
mod line_up;
mod marks;
mod pose;
mod scene;
mod shelf;
mod show;
mod stacks;
#[cfg(test)]
mod tests;

pub use flight::{Flight, flight_ms};
pub use layout::{Area, Frame, Height, Layout};
pub use line_up::LineUp;
pub use marks::Marks;
pub use pose::Pose;
pub use scene::{Group, Scene, Subject};
pub use shelf::{boundary_sizes, round_sizes};
pub use show::Show;
pub use stacks::{Piece, Stack, drawn_bins, stacks};
