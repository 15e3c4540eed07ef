//! The Learn tab: the article, with one file or folder in `figures` for each of its figures. The proof is
//! told by `story`.
//!
//! The text is in the Markdown files of `article/` at the top of the repository. `compile.rs` and `mentions.rs`
//! belong to the build script, and are no part of the page. `docs/article.md` explains how to add a figure.

mod article;
mod article_html;
mod contents;
mod figures;
mod reading_position;
mod scroll;
mod section;
mod section_view;
mod slides;
mod story;
#[cfg(test)]
mod tests;

pub use article::Article;
pub use contents::Contents;
pub use reading_position::ReadingPosition;
pub use section::Section;
pub use slides::Slide;

/// What the reader of the article does to the page's state.
#[derive(Clone, Debug)]
pub enum LearnAction {
    /// The reader has scrolled to this position in the article, or turned to its slide. `None` is the top.
    ReadAt(Option<ReadingPosition>),
    /// The task of this name is done.
    Finish(&'static str),
}
