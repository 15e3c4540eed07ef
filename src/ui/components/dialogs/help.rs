//! The contents of the dialog "Help": the terms, and the keyboard shortcuts.

use yew::prelude::*;

use crate::ui::text::page;

#[component]
pub fn HelpText() -> Html {
    html! {
        for (title, rows) in [(page::TERMS_TITLE, &page::TERMS[..]), ("Keys", &page::KEYS)] {
            <h3>{ title }</h3>
            <dl>for &(term, meaning) in rows { <dt>{ term }</dt><dd>{ meaning }</dd> }</dl>
        }
    }
}
