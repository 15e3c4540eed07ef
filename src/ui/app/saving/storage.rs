//! What the page keeps in the browser's storage. Where storage is blocked or full, the page works without it.
//!
//! The session storage has the work of this browser tab. The local storage has the finished tasks and puzzles.

use std::hash::{DefaultHasher, Hasher};

use gloo::utils::window;
use web_sys::Storage;

use super::history_entry::action_for_address;
use crate::formats::Link;
use crate::ui::app::action::Action;
use crate::ui::app::document::Document;
use crate::ui::browser::{FinishedTasks, hash, parent};
use crate::ui::run::Message;

const FINISHED_KEY: &str = "binstretch-finished";

/// The document that the site starts with: the saved work, if there is any, and then what the address asks for.
pub fn first_document() -> Document {
    let action = take_unwritten_link().map_or_else(action_for_address, Action::OpenLink);
    let saved = session_storage().and_then(|storage| storage.get_item(&session_key()).ok()?);
    let mut document = match saved.and_then(|text| Document::from_session(&text)) {
        Some(earlier) => resume(earlier, action),
        None => Document::opened_by(action),
    };
    document.finished = load_finished();
    document
}

/// Applies what the address asks for to a saved session.
///
/// A reload may use the address from just before the page's last write, and the browser then drops the history
/// entry's state. That looks like a new link, but the saved session is the newer of the two, and wins.
fn resume(saved: Document, arrival: Action) -> Document {
    let looks_like_link = matches!(arrival, Action::OpenLink(_));
    let opened = saved.after(arrival);
    let is_bad_link = opened.message.as_ref().is_some_and(Message::is_error);
    if looks_like_link && !is_bad_link && is_reload() == Some(true) { saved } else { opened }
}

/// Whether the user has come here by reloading the page.
fn is_reload() -> Option<bool> {
    let visit = window().performance()?.get_entries_by_type("navigation").get(0);
    Some(js_sys::Reflect::get(&visit, &"type".into()).ok()? == "reload")
}

/// Saves the work of all tabs. If the storage is too full, this leaves out undo, or else removes the outdated
/// session.
pub fn save_session(document: &Document) {
    let Some(storage) = session_storage() else { return };
    let save = |with_undo| storage.set_item(&session_key(), &document.session(with_undo)).is_ok();
    if !save(true) && !save(false) {
        _ = storage.remove_item(&session_key());
    }
}

/// The session storage, except in a compact iframe: all the iframes of a course page would share one session.
fn session_storage() -> Option<Storage> {
    let is_compact_frame = parent().is_some() && Link::read(&hash()).is_ok_and(|link| link.is_on("embed"));
    window().session_storage().ok()?.filter(|_| !is_compact_frame)
}

/// The key contains the page's path, so that two copies of the site on one host keep their work apart.
fn session_key() -> String {
    let path = window().location().pathname().unwrap_or_default();
    format!("binstretch-session {}", path.trim_end_matches("index.html"))
}

/// The finished tasks and puzzles that this browser has saved.
fn load_finished() -> FinishedTasks {
    let saved =
        window().local_storage().ok().flatten().and_then(|storage| storage.get_item(FINISHED_KEY).ok()?);
    FinishedTasks::read(&saved.unwrap_or_default())
}

/// Adds to what other browser tabs have saved. Only a reset, which leaves nothing finished, takes anything away.
pub fn save_finished(finished: &FinishedTasks) {
    let Ok(Some(storage)) = window().local_storage() else { return };
    if finished.is_empty() {
        _ = storage.remove_item(FINISHED_KEY);
    } else {
        _ = storage.set_item(FINISHED_KEY, &load_finished().joined(finished).write());
    }
}

/// Removes and returns the link that the first release saves to carry its last edit across a reload, since a page of
/// that release may be reloaded into this one. The value has hashes of the outdated addresses on one line, and
/// the link on the next.
fn take_unwritten_link() -> Option<String> {
    const KEY: &str = "binstretch-unwritten";
    let storage = window().session_storage().ok()??;
    let left = storage.get_item(KEY).ok()??;
    storage.remove_item(KEY).ok()?;
    let (outdated, link) = left.split_once('\n')?;
    let mut hasher = DefaultHasher::new();
    hasher.write(window().location().href().ok()?.as_bytes());
    outdated.split(' ').any(|address| address == hasher.finish().to_string()).then(|| link.to_owned())
}
