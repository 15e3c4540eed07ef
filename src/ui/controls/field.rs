//! A text field with its label, and the helpers that all forms share.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::words::Plain;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    pub oninput: UseStateSetter<AttrValue>,
    /// Hears of the Enter key.
    #[prop_or_default]
    pub onenter: Callback<()>,
    /// Marks the text as invalid.
    #[prop_or_default]
    pub is_refused: bool,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let setter = props.oninput.clone();
    let oninput =
        move |event: InputEvent| setter.set(event.target_unchecked_into::<HtmlInputElement>().value().into());
    let onkeydown = on_enter(props.onenter.clone());
    html! {
        <label class="field">
            { &props.label }
            <input
                type="text"
                autocomplete="off"
                spellcheck="false"
                value={&props.value}
                aria-invalid={props.is_refused.then_some("true")}
                {oninput}
                {onkeydown}
            />
        </label>
    }
}

/// A handler for `keydown` that reports the Enter key. The page has no `<form>`, because a sandboxed frame may not
/// submit one.
pub fn on_enter(onenter: Callback<()>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            onenter.emit(());
        }
    })
}

/// The paragraph under a form that says why its input was refused.
pub fn error_message(text: String) -> Html {
    html! { <p class="message error" role="alert"><Plain {text} /></p> }
}
