//! Components for text: sentences, links, and words that light up a part of the picture.

mod article_html;
mod highlight;
mod link;
mod prose;

pub use article_html::ArticleHtml;
pub use highlight::{HighlightContext, HighlightScope, Highlighter};
pub use link::{FullPageLink, PageContext, PageLink};
pub use prose::{Plain, Prose};
