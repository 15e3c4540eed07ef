//! What a picture of bins shows, and where. Nothing here touches the browser, and floats only say where to draw.

mod layout;
mod running_sum;
mod scene;
mod stacks;
mod stops;
#[cfg(test)]
mod tests;

pub use layout::{Area, Frame, Height, Layout, Show};
pub use running_sum::RunningSum;
pub use scene::{Group, Scene, Subject};
pub use stacks::{Piece, Stack, stacks};
pub use stops::{Stop, stops};
