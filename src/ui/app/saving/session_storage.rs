//! Keeps the work of this browser tab across a reload. Where storage is blocked or full, the address still holds the
//! tab on show.

use std::hash::{DefaultHasher, Hash, Hasher};

use gloo::utils::window;
use web_sys::Storage;

use super::browser_history::action_for_address;
use super::lasting::{load_finished, load_place, new_document, with_lasting_work};
use crate::formats::Link;
use crate::ui::app::action::Action;
use crate::ui::app::document::Document;
use crate::ui::browser::{hash, parent};

/// The document that the site starts with: the saved work, and then what the address asks for.
pub fn first_document() -> Document {
    let arrival = action_for_address();
    let saved = session_storage().and_then(|storage| storage.get_item(&session_key()).ok()?);
    let mut document = match saved {
        Some(text) => {
            let saved = with_lasting_work(Document::from_session(&text));
            if is_outdated_address(&arrival, &text) { saved } else { saved.after(arrival) }
        }
        None => {
            let mut opened = new_document().opening(arrival);
            opened.resume_reading(load_place());
            opened
        }
    };
    document.finished = load_finished();
    document
}

/// A reload may use the address from just before the page's last write, and the browser then drops the history
/// entry's state. That looks like a new link, so the session ends in a line for each address that it has outdated.
fn is_outdated_address(arrival: &Action, session: &str) -> bool {
    let line = outdated_line(digest(&hash()));
    matches!(arrival, Action::OpenLink(_))
        && is_reload() == Some(true)
        && session.lines().any(|it| it == line)
}

fn outdated_line(digest: u64) -> String {
    format!("outdated v=1&digest={digest}")
}

/// A short stand-in for an address, which may be very long.
pub fn digest(fragment: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    fragment.hash(&mut hasher);
    hasher.finish()
}

/// Whether the user has come here by reloading the page.
fn is_reload() -> Option<bool> {
    let visit = window().performance()?.get_entries_by_type("navigation").get(0);
    Some(js_sys::Reflect::get(&visit, &"type".into()).ok()? == "reload")
}

/// Saves the work of all tabs. If the storage is too full, this leaves out undo, or else removes the outdated
/// session.
pub fn save_session(document: &Document, outdated_addresses: &[u64]) {
    let Some(storage) = session_storage() else { return };
    let save = |with_undo| {
        let mut lines = vec![document.session(with_undo)];
        lines.extend(outdated_addresses.iter().copied().map(outdated_line));
        storage.set_item(&session_key(), &lines.join("\n")).is_ok()
    };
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
