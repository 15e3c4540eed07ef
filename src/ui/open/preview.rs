//! Shows how a file was read, and lets the user have it read in another way.
//!
//! The worker answers a moment after each click, perhaps just as the next tap comes down. So only what stands below
//! the controls may change its size with an answer.

use std::rc::Rc;

use yew::prelude::*;

use super::answer::{Answer, on};
use super::items::ReadItems;
use super::offers::{instances, offers};
use super::selection::{selection_controls, selection_menus};
use super::table::TableControls;
use super::text;
use crate::formats::{Layout, Preview, Reading, is_workbook};
use crate::model::Instance;
use crate::ui::browser::{OpenedFile, use_worker};
use crate::ui::controls::{Button, error_message};
use crate::ui::words::Plain;
use crate::worker::{Module, Request, Response};

#[derive(PartialEq, Properties)]
pub struct FilePreviewProps {
    pub file: OpenedFile,
    pub onopen: Callback<Instance>,
}

#[component]
pub fn FilePreview(FilePreviewProps { file, onopen }: &FilePreviewProps) -> Html {
    let answer = use_reducer(Answer::default);
    // An answer lapses when the text is edited.
    let start_again = on(&answer, |answer, ()| *answer = Answer::default());
    use_effect_with(file.clone(), move |_| start_again.emit(()));
    let (response, is_pending) = use_reader(file, &answer);
    let preview = match response.as_deref() {
        Some(Response::Read(preview)) => Some(&**preview),
        _ => None,
    };
    html! {
        <div class="reading" aria-busy={is_pending.to_string()}>
            <h3><Plain text={text::heading(file.name.as_deref(), response.is_none())} /></h3>
            if let Some(preview) = preview {
                { controls(preview, &answer) }
                { outcome(preview, &answer, (!is_pending).then(|| onopen.clone())) }
            } else if let Some(Response::Failed(failure)) = response.as_deref() {
                { error_message(text::reader_failed(failure)) }
            }
        </div>
    }
}

fn controls(preview: &Preview, answer: &UseReducerHandle<Answer>) -> Html {
    let table = preview.table.as_ref().map(|view| TableControls::new(view, answer));
    html! {
        <>
            if let Some(question) = &preview.question {
                <p class="question" role="status"><Plain text={text::question(question)} /></p>
            }
            { offers(&preview.offers, answer) }
            { instances(&preview.readings, answer) }
            if let Some(table) = &table {
                <div class="pointing">
                    { table.html() }
                    { page_buttons(preview.pages, answer) }
                    <div class="row">{ table.menus() }{ other_ways(preview, answer) }</div>
                </div>
            } else if let Some(pieces) = &preview.text {
                <div class="pointing">
                    { selection_controls(pieces, answer) }
                    { page_buttons(preview.pages, answer) }
                    <div class="row">{ selection_menus(answer) }{ other_ways(preview, answer) }</div>
                </div>
            }
        </>
    }
}

fn outcome(preview: &Preview, answer: &UseReducerHandle<Answer>, onopen: Option<Callback<Instance>>) -> Html {
    let parsed = preview.result.clone().and_then(Result::ok);
    html! {
        <div class="outcome">
            if let Some(Err(error)) = &preview.result { { error_message(error.to_string()) } }
            { offers(&preview.further_offers, answer) }
            <ReadItems {parsed} {onopen} />
            if preview.table.is_none() && preview.text.is_none() {
                <div class="row">{ other_ways(preview, answer) }</div>
            }
        </div>
    }
}

/// Makes the buttons that lead to the table and to the marked text.
fn other_ways(preview: &Preview, answer: &UseReducerHandle<Answer>) -> Html {
    let button = |label: &'static str, layout: Layout| {
        let onclick = on(answer, move |answer, ()| *answer = Answer::of(Reading::of(layout)));
        html! { <Button {label} class="link" {onclick} /> }
    };
    html! {
        <>
            if preview.has_text && preview.text.is_none() {
                { button(text::SELECT_NUMBERS, Layout::Numbers) }
            }
            if preview.table.is_none() && (preview.has_text || answer.reading.is_some()) {
                { button(text::CHOOSE_COLUMNS, Layout::Table) }
            }
        </>
    }
}

fn page_buttons(pages: usize, answer: &UseReducerHandle<Answer>) -> Html {
    let Some(last) = pages.checked_sub(1).filter(|&last| last > 0) else { return Html::default() };
    let button = |label: &'static str, page: usize| {
        let onclick = on(answer, move |answer, ()| answer.page = page);
        html! { <Button {label} onclick={(page != answer.page).then_some(onclick)} /> }
    };
    html! {
        <div class="row">
            { button("Start", 0) }
            { button("Earlier", answer.page.saturating_sub(1)) }
            { button("Later", last.min(answer.page + 1)) }
            { button("End", last) }
            { text::page(answer.page, pages) }
        </div>
    }
}

/// Has a worker read the file. Returns the latest response, and whether a newer one is on its way. Showing the old
/// response meanwhile keeps the controls from vanishing after each click.
#[hook]
fn use_reader(file: &OpenedFile, answer: &Answer) -> (Option<Rc<Response>>, bool) {
    let key = (file.clone(), answer.reading.as_ref().map(Reading::to_string), answer.page);
    let request = {
        let (file, reading, page) = key.clone();
        move || Request::Read { file: file.bytes.to_vec(), reading, page }
    };
    // A workbook needs a larger worker. Hooks cannot be called conditionally, so one of the two gets no request.
    let is_workbook = is_workbook(&file.bytes);
    let workbook_request = request.clone();
    let text_response = use_worker(Module::Work, key.clone(), move || (!is_workbook).then(request));
    let workbook_response = use_worker(Module::Workbook, key, move || is_workbook.then(workbook_request));

    let current = text_response.or(workbook_response);
    let previous = use_mut_ref(|| None);
    let shown = current.clone().or_else(|| previous.take());
    previous.replace(shown.clone());
    (shown, current.is_none())
}
