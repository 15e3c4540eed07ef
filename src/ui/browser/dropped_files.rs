//! Hears of files and text that are dropped on the window, or pasted into it.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, Element};
use yew::prelude::*;

use super::files::{FileFault, OpenedFile, read_only_file};

type OnFile = Callback<Result<OpenedFile, FileFault>>;

/// Calls `onfile` with whatever the user drops or pastes anywhere in the window.
#[hook]
pub fn use_dropped_files(onfile: Callback<Result<OpenedFile, FileFault>>) {
    // The listeners are added only once, so they look up the latest callback here.
    let latest = use_mut_ref(OnFile::noop);
    latest.replace(onfile);
    use_effect_with((), move |()| {
        let listen = |name: &'static str, handle: fn(&Event, OnFile)| {
            let latest = latest.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                let onfile = latest.borrow().clone();
                handle(event, onfile);
            })
        };
        let listeners =
            [listen("dragover", allow_drop), listen("drop", take_drop), listen("paste", take_paste)];
        move || drop(listeners)
    });
}

/// What is being dragged, if it includes files.
fn dragged_files(event: &Event) -> Option<DataTransfer> {
    let dragged = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    dragged.types().includes(&"Files".into(), 0).then_some(dragged)
}

/// A browser allows a drop only where `dragover` was cancelled.
fn allow_drop(event: &Event, _: OnFile) {
    if dragged_files(event).is_some() {
        event.prevent_default();
    }
}

/// Reads the file that was dropped, in place of letting the browser open it.
fn take_drop(event: &Event, onfile: OnFile) {
    if let Some(dragged) = dragged_files(event) {
        event.prevent_default();
        read_only_file(dragged.files(), onfile);
    }
}

/// Opens pasted text or a pasted file. Text that is pasted into a field is left to that field.
fn take_paste(event: &Event, onfile: OnFile) {
    let Some(pasted) = event.dyn_ref().and_then(ClipboardEvent::clipboard_data) else { return };
    let is_field = |target: Element| {
        target
            .matches("input:not([type=file], [type=range], [type=checkbox], [type=radio]), textarea")
            .unwrap_or(false)
    };
    // Spreadsheets copy a picture of their cells too, so text comes first.
    let text = pasted.get_data("text/plain").unwrap_or_default();
    if text.is_empty() {
        read_only_file(pasted.files(), onfile);
    } else if !event.target_dyn_into().is_some_and(is_field) {
        onfile.emit(Ok(OpenedFile { name: None, bytes: text.into_bytes().into() }));
    }
}
