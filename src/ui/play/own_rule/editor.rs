//! The editor, under the buttons that choose the rule to start from.

use yew::prelude::*;

use super::state::{OwnRule, RuleEdit, STARTERS};
use super::text;
use crate::ui::controls::{Button, RuleEditor};

/// Ctrl+Enter in the editor calls `onrun`.
pub fn rule_editor(
    rule: &OwnRule,
    is_editable: bool,
    onedit: &Callback<RuleEdit>,
    onrun: &Callback<()>,
) -> Html {
    html! {
        <>
            if is_editable { { starters(rule, onedit) } }
            <RuleEditor source={rule.source.clone()} {is_editable} oninput={onedit.reform(RuleEdit::Type)} {onrun} />
        </>
    }
}

/// A button for each starter, and for each script that another has replaced.
fn starters(rule: &OwnRule, onedit: &Callback<RuleEdit>) -> Html {
    let button = |label: String, source: &str| {
        let is_on = source == rule.source;
        let edit = RuleEdit::Replace(source.into());
        html! { <Button class="chip" {label} {is_on} onclick={onedit.reform(move |()| edit.clone())} /> }
    };
    let mut buttons: Vec<Html> = STARTERS.iter().map(|&(name, source)| button(name.into(), source)).collect();
    let (linked, own): (Vec<_>, Vec<_>) =
        rule.earlier_sources.iter().partition(|source| rule.linked_source.as_ref() == Some(source));
    buttons.extend(linked.into_iter().map(|source| button(text::LINKED_RULE.into(), source)));
    buttons.extend((1..).zip(own).map(|(number, source)| button(text::earlier_rule(number), source)));
    html! { <div class="chips starters">{ "Start from" }{ for buttons }</div> }
}
