//! A text field with its label.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    pub oninput: UseStateSetter<AttrValue>,
    /// Enter. There is no form, since a sandboxed frame may not submit one.
    pub onenter: Callback<()>,
    #[prop_or_default]
    pub is_refused: bool,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let (setter, onenter) = (props.oninput.clone(), props.onenter.clone());
    let oninput =
        move |event: InputEvent| setter.set(event.target_unchecked_into::<HtmlInputElement>().value().into());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            onenter.emit(());
        }
    };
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
