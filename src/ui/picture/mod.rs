//! Works out a picture of bins without drawing it. Nothing here touches the browser.
//!
//! A [`Scene`] says what the picture shows, and a [`PictureLayout`] says where, in pixels. [`Flight`] and [`LineUp`]
//! plan the motion as a list of [`Pose`]s. `components::svg` then draws all of that. Floats are used only to
//! find pixels.

mod area;
mod columns;
mod drawn_bins;
mod flight;
mod layout;
mod lengths;
mod line_up;
mod marks;
mod options;
mod pose;
mod scene;
mod scene_builders;
mod shelf;
#[cfg(test)]
mod tests;

pub use area::Area;
pub use drawn_bins::{DrawnBin, DrawnItem, bins_in_window, drawn_bins};
pub use flight::{Flight, flight_ms};
pub use layout::{PictureHeight, PictureLayout};
pub use lengths::{ElementSize, LONGEST_NUMBER, baseline_at, characters_in};
pub use line_up::LineUp;
pub use marks::ProofMarks;
pub use options::PictureOptions;
pub use pose::Pose;
pub use scene::{BinGroup, Highlight, Scene};
pub use shelf::{boundary_sizes, round_sizes};
