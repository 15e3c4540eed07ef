//! The text field in which a user writes a rule, with line numbers and a short crib of the language.

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::text;

const FEWEST_LINES: usize = 12;

#[derive(PartialEq, Properties)]
pub struct RuleEditorProps {
    pub source: AttrValue,
    pub is_editable: bool,
    pub oninput: Callback<String>,
    /// Hears of Ctrl+Enter.
    pub onrun: Callback<()>,
}

/// The editor grows with its text as far as there is room, and then scrolls.
#[component]
pub fn RuleEditor(RuleEditorProps { source, is_editable, oninput, onrun }: &RuleEditorProps) -> Html {
    let lines = source.split('\n').count();
    // The empty lines let the numbers scroll as far as the text, which may have a scrollbar under it.
    let line_numbers = (1..=lines).map(|line| format!("{line}\n")).collect::<String>() + "\n\n";
    let oninput =
        oninput.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let onrun = onrun.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            onrun.emit(());
        }
    };
    let margin = use_node_ref();
    let onscroll = {
        let margin = margin.clone();
        move |event: Event| {
            if let Some(margin) = margin.cast::<Element>() {
                margin.set_scroll_top(event.target_unchecked_into::<Element>().scroll_top());
            }
        }
    };
    html! {
        <div class="editor">
            <pre ref={margin} aria-hidden="true">{ line_numbers }</pre>
            <textarea
                aria-label={text::EDITOR}
                rows={(lines + 1).max(FEWEST_LINES).to_string()}
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                autocorrect="off"
                readonly={!is_editable}
                value={source}
                {oninput}
                {onkeydown}
                {onscroll}
            />
        </div>
    }
}

/// What a student needs to know of the language, folded away.
#[component]
pub fn RuleCrib() -> Html {
    html! {
        <details class="aside crib">
            <summary>{ text::CRIB_TITLE }</summary>
            <dl>for (code, meaning) in text::CRIB { <dt><code>{ code }</code></dt><dd>{ meaning }</dd> }</dl>
        </details>
    }
}
