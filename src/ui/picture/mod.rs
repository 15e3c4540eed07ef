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
mod ledger;
mod ledger_text;
mod lengths;
mod line_up;
mod marks;
mod options;
mod rows;
mod scene;
mod scene_builders;
#[cfg(test)]
pub mod sum_tests;
pub mod svg;
mod table;
mod table_rows;
#[cfg(test)]
mod tests;
pub mod text;

pub use area::Area;
use columns::Columns;
use drawn_bins::DrawnBin;
pub use flight::flight_ms;
pub use layout::PictureHeight;
use layout::PictureLayout;
pub use ledger::Ledger;
pub use line_up::LineUp;
pub use marks::{ProofMarks, groups};
pub use options::PictureOptions;
pub use scene::Scene;
pub use svg::{ExtraHeight, ItemShape, ItemStyle, Picture, WithTables, hatching, open_bin_outline};
pub use table::{BinsTable, TableFold, picture_table, table};
