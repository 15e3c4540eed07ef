//! Terms and keys.

use yew::prelude::*;

use crate::ui::text::page;

#[component]
pub fn Help() -> Html {
    html! {
        for (title, rows) in [(page::TERMS_TITLE, &page::TERMS[..]), ("Keys", &page::KEYS)] {
            <h3>{ title }</h3>
            <dl>for &(term, meaning) in rows { <dt>{ term }</dt><dd>{ meaning }</dd> }</dl>
        }
    }
}
