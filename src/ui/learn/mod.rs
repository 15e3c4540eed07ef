//! The Learn tab: the article, with one file or folder in `figures` for each of its figures.
//!
//! The text is in the Markdown files of `article/` at the top of the repository. `compile.rs` belongs to the build
//! script, and is no part of the page. `docs/article.md` explains how to add a figure.

mod action;
mod article;
mod article_html;
mod contents;
mod figures;
mod reading_position;
mod scroll;
mod section;
mod section_view;
mod slides;
#[cfg(test)]
mod tests;
mod text;

pub use action::LearnAction;
pub use article::Article;
pub use reading_position::ReadingPosition;
pub use section::Section;
