//! From bins to SVG.
//!
//! A [`Scene`] says what the picture shows, and a `PictureLayout` says where, in pixels. `Flight` and [`LineUp`] plan
//! the motion as a list of poses. None of that touches the browser, so it is tested natively. The folder `svg` then
//! draws it. Floats are used only to find pixels.

mod area;
mod columns;
mod drawn_bins;
mod flight;
mod layout;
mod lengths;
mod line_up;
mod marks;
mod options;
mod scene;
mod scene_builders;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod text;
#[cfg(test)]
mod text_tests;

pub use area::Area;
pub use flight::flight_ms;
pub use layout::PictureHeight;
pub use line_up::LineUp;
pub use options::PictureOptions;
pub use scene::Scene;
pub use svg::{ExtraHeight, ItemShape, ItemStyle, Picture, hatching, open_bin_outline};
