//! The contents of the dialog "Help": the terms, and the keyboard shortcuts.

use yew::prelude::*;

use super::text;

#[component]
pub fn HelpText() -> Html {
    html! {
        for (title, rows) in [(text::TERMS_TITLE, &text::TERMS[..]), ("Keys", &text::KEYS)] {
            <h3>{ title }</h3>
            <dl>for &(term, meaning) in rows { <dt>{ term }</dt><dd>{ meaning }</dd> }</dl>
        }
    }
}
