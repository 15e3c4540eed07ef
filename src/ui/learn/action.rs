//! What the reader of the article does to the page's state.

use super::ReadingPosition;

#[derive(Clone, Debug)]
pub enum LearnAction {
    /// The reader has scrolled to this position in the article, or turned to its slide. `None` is the top.
    ReadAt(Option<ReadingPosition>),
    /// The task of this name is done.
    Finish(&'static str),
}
