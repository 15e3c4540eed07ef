//! What the reader of the article does to the page's state.

use super::{ReadingPosition, Section};

#[derive(Clone, Debug)]
pub enum LearnAction {
    /// The reader has scrolled to this position in the article. `None` is the top.
    ReadAt(Option<ReadingPosition>),
    OpenSlide(Section),
    /// The task of this name is done.
    Finish(&'static str),
}
