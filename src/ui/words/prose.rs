//! Draws a sentence, with its markup or exactly as it is.

use yew::prelude::*;

use super::highlight::Highlighter;
use super::link::PageLink;
use super::markup::{Span, spans};

#[derive(PartialEq, Properties)]
pub struct TextProps {
    pub text: AttrValue,
}

/// The page's own words, with the markup of `markup.rs`.
#[component]
pub fn Prose(TextProps { text }: &TextProps) -> Html {
    let view = |span| match span {
        Span::Plain(words) => html! { { words } },
        Span::Strong(words) => html! { <b>{ words }</b> },
        Span::Emphasis(words) => html! { <em>{ words }</em> },
        Span::Link { label, target } => html! { <PageLink to={target.to_owned()}>{ label }</PageLink> },
        Span::Pointer { label, highlight } => html! { <Highlighter {highlight}>{ label }</Highlighter> },
    };
    html! { <span key={text.as_str()}>{ for spans(text).into_iter().map(view) }</span> }
}

/// Words that are shown exactly as they are, such as a user's.
#[component]
pub fn Plain(TextProps { text }: &TextProps) -> Html {
    html! { <span key={text.as_str()}>{ text }</span> }
}
