//! The Learn tab, which draws the article.
//!
//! The text is in the Markdown files of `article/`, and what the figures compute is in `ui::article`.
//! `docs/article.md` explains how to add a figure.

mod article;
mod chapter;
mod contents;
mod drag_handle;
mod exercise;
mod figures;
mod scroll;
mod sketch;
mod slides;

pub use article::Article;
