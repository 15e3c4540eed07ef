//! The editor in which the user writes a rule, under the buttons that choose a starter.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::state::{OwnRule, RuleEdit, STARTERS};
use super::text;
use crate::ui::controls::Button;

/// The editor is as high as its text, so that the line numbers beside it never have to scroll.
const FEWEST_LINES: usize = 14;

/// Ctrl+Enter in the editor calls `onrun`.
pub fn rule_editor(
    rule: &OwnRule,
    is_editable: bool,
    onedit: &Callback<RuleEdit>,
    onrun: &Callback<()>,
) -> Html {
    let lines = rule.source.split('\n').count();
    let line_numbers: String = (1..=lines).map(|line| format!("{line}\n")).collect();
    let oninput = onedit.reform(|event: InputEvent| {
        RuleEdit::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let onrun = onrun.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            onrun.emit(());
        }
    };
    html! {
        <>
            if is_editable { { starters(rule, onedit) } }
            <div class="editor">
                <pre aria-hidden="true">{ line_numbers }</pre>
                <textarea
                    aria-label={text::EDITOR}
                    rows={(lines + 1).max(FEWEST_LINES).to_string()}
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    autocorrect="off"
                    readonly={!is_editable}
                    value={rule.source.clone()}
                    {oninput}
                    {onkeydown}
                />
            </div>
        </>
    }
}

/// A button for each starter, and for each of the user's scripts that another script has replaced.
fn starters(rule: &OwnRule, onedit: &Callback<RuleEdit>) -> Html {
    let button = |label: String, source: &str| {
        let is_on = source == rule.source;
        let edit = RuleEdit::Replace(source.into());
        html! { <Button class="chip" {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let mut buttons: Vec<Html> = STARTERS.iter().map(|&(name, source)| button(name.into(), source)).collect();
    for (number, source) in (1..).zip(&rule.earlier_sources) {
        buttons.push(button(format!("Your earlier rule {number}"), source));
    }
    html! { <div class="chips">{ "Start from" }{ for buttons }</div> }
}
