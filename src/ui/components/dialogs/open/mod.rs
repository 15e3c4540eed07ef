//! Opens a file or pasted text: the ways to read it, a way to correct one, and what comes of it.

mod choice;
mod menu;
mod outcome;
mod roles;

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::formats::{Corrections, Preview, is_zip};
use crate::model::Instance;
use crate::ui::browser::{FileFault, OpenedFile, read_chosen};
use crate::ui::components::words::Plain;
use crate::ui::hooks::use_worker;
use crate::ui::text::open as text;
use crate::worker::{Request, Response, WithWorkbooks};
use choice::Choice;
use outcome::Outcome;
use roles::Roles;

type Source = Result<OpenedFile, FileFault>;

#[derive(PartialEq, Properties)]
pub struct OpenProps {
    /// What was dropped on the page, or pasted into it.
    pub file: Option<Source>,
    pub onopen: Callback<Instance>,
}

#[component]
pub fn Open(OpenProps { file, onopen }: &OpenProps) -> Html {
    let (source, typed) = (use_state(|| file.clone()), use_state(String::new));
    let onsource = source.setter();
    use_effect_with(file.clone(), move |file| onsource.set(file.clone()));
    let onchange = {
        let source = source.setter();
        let onfile = Callback::from(move |file| source.set(Some(file)));
        move |event: Event| read_chosen(&event.target_unchecked_into(), onfile.clone())
    };
    let oninput = {
        let (source, typed) = (source.setter(), typed.setter());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let file = OpenedFile { name: None, bytes: text.as_bytes().into() };
            source.set((!text.trim().is_empty()).then_some(Ok(file)));
            typed.set(text);
        }
    };
    html! {
        <>
            <label class="row">{ text::KINDS }<input type="file" {onchange} /></label>
            <textarea
                rows="3"
                aria-label="Or paste sizes"
                placeholder={text::PASTE}
                spellcheck="false"
                value={(*typed).clone()}
                {oninput}
            />
            if let Some(Ok(file)) = &*source {
                // A file that is chosen starts afresh, even if it is the same. Typing does not.
                <Reading
                    key={file.name.as_ref().map_or(0, |_| file.bytes.as_ptr().addr())}
                    file={file.clone()}
                    {onopen}
                />
            } else if let Some(Err(fault)) = &*source {
                <Refusal text={refusal(fault)} />
            }
        </>
    }
}

fn refusal(fault: &FileFault) -> String {
    match fault {
        FileFault::Several(count) => text::several_files(*count),
        FileFault::Unreadable(name) => text::unreadable(name),
        FileFault::TooLarge(name) => text::too_large(name),
    }
}

#[derive(PartialEq, Properties)]
struct RefusalProps {
    text: AttrValue,
}

#[component]
fn Refusal(RefusalProps { text }: &RefusalProps) -> Html {
    html! { <p class="message error" role="alert"><Plain {text} /></p> }
}

#[derive(PartialEq, Properties)]
struct ReadingProps {
    file: OpenedFile,
    onopen: Callback<Instance>,
}

#[component]
fn Reading(ReadingProps { file, onopen }: &ReadingProps) -> Html {
    // Corrections hold for the file that they were made on.
    let corrected = use_state(|| (file.clone(), Corrections::default()));
    let corrections = if corrected.0 == *file { corrected.1.clone() } else { Corrections::default() };
    let oncorrect = {
        let (corrected, file) = (corrected.setter(), file.clone());
        Callback::from(move |corrections| corrected.set((file.clone(), corrections)))
    };
    let (response, is_pending) = use_reader(file, &corrections);
    let preview = match response.as_deref() {
        Some(Response::Read(preview)) => Some(preview),
        _ => None,
    };
    html! {
        <div class="reading" aria-busy={is_pending.to_string()}>
            <h3><Plain text={text::heading(file.name.as_deref(), response.is_none())} /></h3>
            if let Some(preview) = preview {
                <Choice {preview} corrections={corrections.clone()} oncorrect={&oncorrect} />
                <Roles {preview} {corrections} {oncorrect} />
                { result(preview, (!is_pending).then(|| onopen.clone())) }
            } else if response.is_some() {
                <Refusal text={text::NO_READER} />
            }
        </div>
    }
}

fn result(preview: &Rc<Preview>, onopen: Option<Callback<Instance>>) -> Html {
    match &preview.result {
        Some(Ok(parsed)) => html! { <Outcome {parsed} {onopen} /> },
        Some(Err(error)) => html! { <Refusal text={error.to_string()} /> },
        None => Html::default(),
    }
}

/// The worker's last response, and whether a newer one is to come. Meanwhile the old one keeps the menus in place.
#[hook]
fn use_reader(file: &OpenedFile, corrections: &Corrections) -> (Option<Rc<Response>>, bool) {
    let (key, is_workbook) = ((file.clone(), corrections.clone()), is_zip(&file.bytes));
    let request = {
        let (file, corrections) = key.clone();
        move || Request::Read { file: file.bytes.to_vec(), corrections }
    };
    let for_workbook = request.clone();
    let of_text = use_worker(key.clone(), move || (!is_workbook).then(request));
    let of_workbook = use_worker(key, move || is_workbook.then(|| WithWorkbooks(for_workbook())));
    let (newest, last) = (of_text.or(of_workbook), use_mut_ref(|| None));
    let shown = newest.clone().or_else(|| last.take());
    last.replace(shown.clone());
    (shown, newest.is_none())
}
