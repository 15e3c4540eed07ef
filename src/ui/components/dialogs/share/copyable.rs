//! Text with a button that copies it. The text stays selectable, for where the clipboard is denied.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::ui::browser::copy;
use crate::ui::components::controls::Button;
use crate::ui::text::share::{COPIED, NOT_COPIED};

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub label: &'static str,
    pub verb: &'static str,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { label, verb, text }: &CopyableProps) -> Html {
    // The text that was last to be copied, and whether that worked.
    let (area, tried) = (use_node_ref(), use_state(|| None));
    let onclick = use_callback((text.clone(), area.clone(), tried.setter()), |(), captured| {
        let (text, area, tried) = captured.clone();
        spawn_local(async move {
            let is_copied = copy(&text).await.is_ok();
            if let Some(area) = area.cast::<HtmlTextAreaElement>().filter(|_| !is_copied) {
                let _ = area.focus();
                area.select();
            }
            tried.set(Some((text, is_copied)));
        });
    });
    let is_copied = tried.as_ref().filter(|(tried, _)| tried == text).map(|&(_, is_copied)| is_copied);
    let rows = text.split('\n').count().to_string();
    html! {
        <div class="copyable">
            <label>
                {*label}
                <textarea ref={area} {rows} readonly=true spellcheck="false" value={text} />
            </label>
            <small role="status">{(is_copied == Some(true)).then_some(COPIED)}</small>
            <Button label={*verb} {onclick} />
            if is_copied == Some(false) {
                <p class="message error" role="alert">{NOT_COPIED}</p>
            }
        </div>
    }
}
