//! Text, with markup and without.

use yew::prelude::*;

use super::link::Link;
use super::spotlight::Pointer;
use crate::ui::text::markup::{Span, spans};

#[derive(PartialEq, Properties)]
pub struct TextProps {
    pub text: AttrValue,
}

/// The page's own words, with the markup of `text::markup`.
#[component]
pub fn Prose(TextProps { text }: &TextProps) -> Html {
    let view = |span| match span {
        Span::Plain(words) => html! { { words } },
        Span::Strong(words) => html! { <b>{ words }</b> },
        Span::Emphasis(words) => html! { <em>{ words }</em> },
        Span::Link { label, target } => html! { <Link to={target.to_owned()}>{ label }</Link> },
        Span::Pointer { label, subject } => html! { <Pointer {subject}>{ label }</Pointer> },
    };
    html! { <span key={text.as_str()}>{ for spans(text).into_iter().map(view) }</span> }
}

/// Words that are shown exactly as they are, such as a user's.
#[component]
pub fn Plain(TextProps { text }: &TextProps) -> Html {
    html! { <span key={text.as_str()}>{ text }</span> }
}
