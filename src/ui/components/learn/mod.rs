//! The article. Its text is in the Markdown files of `article/`, and what its figures compute is in `learn`.

mod article;
mod chapter;
mod contents;
mod exercise;
mod figures;
mod scroll;
mod sketch;
mod slides;

pub use article::Article;
