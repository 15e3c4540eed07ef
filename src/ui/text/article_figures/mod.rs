//! The words of the article's figures. The article's own text is in the Markdown files of `article/`.

pub mod block;
pub mod common;
pub mod floods;
pub mod opening_game;
pub mod prediction;
pub mod trap;
pub mod tree;
