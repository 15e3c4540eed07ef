//! Saves what is on show as files.
//!
//! For pictures, `saving.rs` lays out one page after the other where nobody sees them. The script in `www/save/`, which
//! is loaded only then, copies each page into a PDF, an SVG or a PNG.

mod figures;
mod other_files;
mod page;
mod run;
mod saving;
mod worked_solution;

pub use self::figures::SaveFigures;
pub use self::other_files::{instance_button, other_files};
pub use self::run::SaveRun;
