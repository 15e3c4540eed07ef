//! Draws a `picture::Scene` as SVG. Start with [`Picture`] in `canvas.rs`, which can stand many times on one
//! page.

mod axis;
mod bin;
mod canvas;
mod flying;
mod groups;
mod item;
mod ledger;
mod marks;
mod overview;
pub mod shapes;
mod sliding;
mod text_width;

pub use self::bin::open_bin_outline;
pub use self::canvas::{ExtraHeight, Picture, WithTables};
pub use self::item::{ItemShape, ItemStyle, hatching};
