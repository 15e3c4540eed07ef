//! The article. Its words are in `text::article`, and what its figures compute is in `learn`.

mod article;
mod contents;
mod exercise;
mod figures;
mod passage;
mod question;
mod scroll;
mod sketch;

pub use article::Article;
