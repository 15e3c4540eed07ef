//! The picture of the bins. It draws a `Scene`, and can stand many times on one page.

mod argument;
mod axis;
mod bin;
mod canvas;
mod groups;
mod item;
mod legend;
mod overview;
mod shapes;

pub use canvas::Picture;
pub use item::{Hatching, Item};
pub use shapes::{Label, Rect};
