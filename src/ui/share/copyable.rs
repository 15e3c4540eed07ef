//! Text with a button that copies it. The text stays selectable, for where the clipboard is denied.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::text::NOT_COPIED;
use crate::ui::browser::copy;
use crate::ui::controls::Button;

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub label: &'static str,
    /// The label of the button.
    pub verb: &'static str,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { label, verb, text }: &CopyableProps) -> Html {
    let area = use_node_ref();
    // This holds the text that the user last tried to copy, and whether that worked.
    let last_copy = use_state(|| None);
    let onclick = use_callback((text.clone(), area.clone(), last_copy.setter()), |(), captured| {
        let (text, area, last_copy) = captured.clone();
        spawn_local(async move {
            let is_copied = copy(&text).await.is_ok();
            if let Some(area) = area.cast::<HtmlTextAreaElement>().filter(|_| !is_copied) {
                let _ = area.focus();
                area.select();
            }
            last_copy.set(Some((text, is_copied)));
        });
    });
    let is_copied = last_copy.as_ref().filter(|(copied, _)| copied == text).map(|&(_, is_copied)| is_copied);
    let rows = text.split('\n').count().to_string();
    html! {
        <div class="copyable">
            <label>
                {*label}
                <textarea ref={area} {rows} readonly=true spellcheck="false" value={text} />
            </label>
            <small role="status">{(is_copied == Some(true)).then_some("Copied.")}</small>
            <Button label={*verb} {onclick} />
            if is_copied == Some(false) {
                <p class="message error" role="alert">{NOT_COPIED}</p>
            }
        </div>
    }
}
