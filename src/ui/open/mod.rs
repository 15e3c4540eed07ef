//! The Open dialog. The user chooses a file or pastes text, answers a question about it if there is one, and sees
//! the items that result. The worker does the reading.

mod answer;
mod items;
mod marked_text;
mod offers;
mod preview;
mod select_field;
mod selection;
mod table;
mod text;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use self::preview::FilePreview;
use crate::model::Instance;
use crate::ui::browser::{FileFault, OpenedFile, read_chosen};
use crate::ui::controls::error_message;

#[derive(PartialEq, Properties)]
pub struct OpenProps {
    /// This file was dropped on the page, or pasted into it.
    pub file: Option<Result<OpenedFile, FileFault>>,
    pub onopen: Callback<Instance>,
}

#[component]
pub fn Open(OpenProps { file, onopen }: &OpenProps) -> Html {
    // The source is whatever came last: a dropped file, a chosen file or the typed text.
    let source = use_state(|| file.clone());
    let typed = use_state(String::new);
    let set_source = source.setter();
    use_effect_with(file.clone(), move |file| set_source.set(file.clone()));
    let onchange = {
        let source = source.setter();
        let onfile = Callback::from(move |file| source.set(Some(file)));
        move |event: Event| read_chosen(&event.target_unchecked_into(), onfile.clone())
    };
    let oninput = {
        let source = source.setter();
        let typed = typed.setter();
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let file = OpenedFile { name: None, bytes: text.as_bytes().into() };
            source.set((!text.trim().is_empty()).then_some(Ok(file)));
            typed.set(text);
        }
    };
    // A file needs the room for its table.
    let has_file = matches!(&*source, Some(Ok(file)) if file.name.is_some());
    html! {
        <>
            <label class="row open-file">{ text::KINDS }<input type="file" {onchange} /></label>
            <textarea
                rows={if has_file { "1" } else { "3" }}
                aria-label="Or paste sizes"
                placeholder={text::PASTE}
                spellcheck="false"
                value={(*typed).clone()}
                {oninput}
            />
            if let Some(Ok(file)) = &*source {
                // Each chosen file has a new key, which resets the preview even for the same file. Typing keeps the key.
                <FilePreview
                    key={file.name.as_ref().map_or(0, |_| file.bytes.as_ptr().addr())}
                    file={file.clone()}
                    {onopen}
                />
            } else if let Some(Err(fault)) = &*source {
                { error_message(describe_fault(fault)) }
            }
        </>
    }
}

pub fn describe_fault(fault: &FileFault) -> String {
    match fault {
        FileFault::Several(count) => text::several_files(*count),
        FileFault::Unreadable(name) => text::unreadable(name),
        FileFault::TooLarge(name) => text::too_large(name),
    }
}
