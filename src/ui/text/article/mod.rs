//! The words that the article's figures compute. The article's own text is in the Markdown files of `article/`.

pub mod block;
pub mod floods;
pub mod frame;
pub mod prediction;
pub mod regret;
pub mod trap;
pub mod tree;
