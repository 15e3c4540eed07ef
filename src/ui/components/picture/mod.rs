//! The picture of the bins. It draws a `Scene`, and can stand many times on one page.

mod axis;
mod bin;
mod canvas;
mod flying;
mod groups;
mod item;
mod marks;
mod overview;
pub mod shapes;
mod sliding;

pub use bin::open_vessel;
pub use canvas::{Picture, Taller};
pub use item::{Item, ItemStyle, hatching};
