//! The contents of the dialog "Share": a link, files to save, and HTML for embedding.

mod copyable;
mod draft;
mod embedding;
mod form;
mod height_probe;
mod options;
mod save;
mod shown_run;
mod snippets;
mod text;

pub use self::copyable::Copyable;
pub use self::draft::Draft;
pub use self::form::{OnShow, ShareForm};
pub use self::shown_run::{Beside, Packer, ShownRun};
pub use self::snippets::{IframeSize, iframe};
