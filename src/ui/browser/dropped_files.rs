//! Hears of files and text that are dropped on the window, or pasted into it.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use super::files::{FileFault, OpenedFile, read_only_file};
use super::{closest, use_until_change};

type OnFile = Callback<Result<OpenedFile, FileFault>>;

/// Calls `onfile` with whatever the user drops or pastes anywhere in the window.
#[hook]
pub fn use_dropped_files(onfile: OnFile) {
    use_until_change(onfile, |onfile| {
        ["dragover", "drop", "paste"].map(|name| {
            let onfile = onfile.clone();
            let take = if name == "paste" { take_paste } else { take_drag };
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                take(event, onfile.clone())
            })
        })
    });
}

/// Lets files be dragged over the window, and reads the one that is dropped.
fn take_drag(event: &Event, onfile: OnFile) {
    let Some(dragged) = event.dyn_ref().and_then(DragEvent::data_transfer) else { return };
    if dragged.types().includes(&"Files".into(), 0) {
        // A browser allows a drop only where `dragover` was cancelled, and would open a dropped file itself.
        event.prevent_default();
        if event.type_() == "drop" {
            read_only_file(dragged.files(), onfile);
        }
    }
}

/// Opens pasted text or a pasted file. Text that is pasted into a field is left to that field.
fn take_paste(event: &Event, onfile: OnFile) {
    let Some(pasted) = event.dyn_ref().and_then(ClipboardEvent::clipboard_data) else { return };
    let field = "input:not([type=file], [type=range], [type=checkbox], [type=radio]), textarea";
    // Spreadsheets copy a picture of their cells too, so text comes first.
    let text = pasted.get_data("text/plain").unwrap_or_default();
    if text.is_empty() {
        read_only_file(pasted.files(), onfile);
    } else if closest(event, field).is_none() {
        onfile.emit(Ok(OpenedFile { name: None, bytes: text.into_bytes().into() }));
    }
}
