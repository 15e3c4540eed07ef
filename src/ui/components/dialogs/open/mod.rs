//! Opens a file or pasted text: the ways to read it, a way to point at its numbers, and what comes of it.

mod menu;
mod outcome;
mod pointer;
mod readings;

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::formats::{Choice, Pointing, Preview, is_zip};
use crate::model::Instance;
use crate::ui::browser::{FileFault, OpenedFile, read_chosen};
use crate::ui::components::controls::Button;
use crate::ui::components::words::Plain;
use crate::ui::hooks::use_worker;
use crate::ui::text::open as text;
use crate::worker::{Module, Request, Response};
use outcome::Outcome;
use pointer::Tool;
use readings::readings;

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
    // A choice holds for the file that it was made on.
    let chosen = use_state(|| (file.clone(), Choice::Undecided));
    let choice = if chosen.0 == *file { chosen.1.clone() } else { Choice::Undecided };
    let onchoose = {
        let (chosen, file) = (chosen.setter(), file.clone());
        Callback::from(move |choice| chosen.set((file.clone(), choice)))
    };
    let tool = use_state(|| Tool::First);
    let (response, is_pending) = use_reader(file, &choice);
    let preview = match response.as_deref() {
        Some(Response::Read(preview)) => Some(preview),
        _ => None,
    };
    html! {
        <div class="reading" aria-busy={is_pending.to_string()}>
            <h3><Plain text={text::heading(file.name.as_deref(), response.is_none())} /></h3>
            if let Some(preview) = preview {
                if let Choice::Pointed(pointing, page) = &choice {
                    { pointer::View { preview, pointing, page: *page, tool: &tool, onchoose: &onchoose }.html() }
                } else {
                    { readings(preview, onchoose.reform(Choice::Reading)) }
                }
                { result(preview, (!is_pending).then(|| onopen.clone())) }
                if preview.pages > 0 { { switch(&choice, &onchoose) } }
            } else if response.is_some() {
                <Refusal text={text::NO_READER} />
            }
        </div>
    }
}

/// The way to the marked text, and back.
fn switch(choice: &Choice, onchoose: &Callback<Choice>) -> Html {
    let (label, next) = match choice {
        Choice::Pointed(..) => (text::BACK_TO_READINGS, Choice::Undecided),
        _ => (text::POINT, Choice::Pointed(Pointing::default(), 0)),
    };
    html! { <Button {label} class="link" onclick={onchoose.reform(move |()| next.clone())} /> }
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
fn use_reader(file: &OpenedFile, choice: &Choice) -> (Option<Rc<Response>>, bool) {
    let (key, is_workbook) = ((file.clone(), choice.clone()), is_zip(&file.bytes));
    let request = {
        let (file, choice) = key.clone();
        move || Request::Read { file: file.bytes.to_vec(), choice }
    };
    let for_workbook = request.clone();
    let of_text = use_worker(Module::Work, key.clone(), move || (!is_workbook).then(request));
    let of_workbook = use_worker(Module::Workbook, key, move || is_workbook.then(for_workbook));
    let (newest, last) = (of_text.or(of_workbook), use_mut_ref(|| None));
    let shown = newest.clone().or_else(|| last.take());
    last.replace(shown.clone());
    (shown, newest.is_none())
}
