//! The Open dialog. The user chooses a file or pastes text, picks a reading or points at the numbers, and sees the
//! items that result. The worker does the reading.

mod items;
mod marked_text;
mod pointing;
mod readings;
mod select_field;
mod text;

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use self::items::ReadItems;
use self::pointing::{PointingControls, Tool};
use self::readings::reading_choices;
use crate::formats::{Pointing, Preview, ReadingChoice, is_zip};
use crate::model::Instance;
use crate::ui::browser::{FileFault, OpenedFile, read_chosen, use_worker};
use crate::ui::controls::Button;
use crate::ui::words::Plain;
use crate::worker::{Module, Request, Response};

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
                // Each chosen file has a new key, which resets the preview even for the same file. Typing keeps the key.
                <FilePreview
                    key={file.name.as_ref().map_or(0, |_| file.bytes.as_ptr().addr())}
                    file={file.clone()}
                    {onopen}
                />
            } else if let Some(Err(fault)) = &*source {
                <ErrorMessage text={describe_fault(fault)} />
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

#[derive(PartialEq, Properties)]
struct ErrorMessageProps {
    text: AttrValue,
}

#[component]
fn ErrorMessage(ErrorMessageProps { text }: &ErrorMessageProps) -> Html {
    html! { <p class="message error" role="alert"><Plain {text} /></p> }
}

#[derive(PartialEq, Properties)]
struct FilePreviewProps {
    file: OpenedFile,
    onopen: Callback<Instance>,
}

/// Shows how a file was read, and lets the user have it read in another way.
#[component]
fn FilePreview(FilePreviewProps { file, onopen }: &FilePreviewProps) -> Html {
    // The choice is stored with the file that it was made for, so that it lapses when the text is edited.
    let chosen = use_state(|| (file.clone(), ReadingChoice::Undecided));
    let (chosen_for, choice) = &*chosen;
    let choice = if chosen_for == file { choice.clone() } else { ReadingChoice::Undecided };
    let onchoose = {
        let chosen = chosen.setter();
        let file = file.clone();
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
                if let ReadingChoice::Pointed(pointing, page) = &choice {
                    { PointingControls { preview, pointing, page: *page, tool: &tool, onchoose: &onchoose }.html() }
                } else {
                    { reading_choices(preview, onchoose.reform(ReadingChoice::Reading)) }
                }
                { items_or_error(preview, (!is_pending).then(|| onopen.clone())) }
                if preview.pages > 0 { { pointing_toggle(&choice, &onchoose) } }
            } else if response.is_some() {
                <ErrorMessage text={text::NO_READER} />
            }
        </div>
    }
}

/// Makes the button that leads from the readings to the marked text, or back.
fn pointing_toggle(choice: &ReadingChoice, onchoose: &Callback<ReadingChoice>) -> Html {
    let (label, next) = match choice {
        ReadingChoice::Pointed(..) => (text::BACK_TO_READINGS, ReadingChoice::Undecided),
        _ => (text::POINT, ReadingChoice::Pointed(Pointing::default(), 0)),
    };
    html! { <Button {label} class="link" onclick={onchoose.reform(move |()| next.clone())} /> }
}

fn items_or_error(preview: &Rc<Preview>, onopen: Option<Callback<Instance>>) -> Html {
    match &preview.result {
        Some(Ok(parsed)) => html! { <ReadItems {parsed} {onopen} /> },
        Some(Err(error)) => html! { <ErrorMessage text={error.to_string()} /> },
        None => Html::default(),
    }
}

/// Has a worker read the file. Returns the latest response, and whether a newer one is on its way. Showing the old
/// response meanwhile keeps the controls from vanishing after each click.
#[hook]
fn use_reader(file: &OpenedFile, choice: &ReadingChoice) -> (Option<Rc<Response>>, bool) {
    let key = (file.clone(), choice.clone());
    let request = {
        let (file, choice) = key.clone();
        move || Request::Read { file: file.bytes.to_vec(), choice }
    };
    // A workbook needs a larger worker. Hooks cannot be called conditionally, so one of the two gets no request.
    let is_workbook = is_zip(&file.bytes);
    let workbook_request = request.clone();
    let text_response = use_worker(Module::Work, key.clone(), move || (!is_workbook).then(request));
    let workbook_response = use_worker(Module::Workbook, key, move || is_workbook.then(workbook_request));

    let current = text_response.or(workbook_response);
    let previous = use_mut_ref(|| None);
    let shown = current.clone().or_else(|| previous.take());
    previous.replace(shown.clone());
    (shown, current.is_none())
}
