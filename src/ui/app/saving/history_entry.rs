//! Reads and writes the address, and the entry of the browser's history that the address belongs to.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::ui::app::action::Action;
use crate::ui::app::address::TOO_LONG;
use crate::ui::app::document::Document;
use crate::ui::browser::hash;

/// Browsers refuse longer addresses. A longer link is kept in the history entry's state, which survives a
/// reload.
const LONGEST_LINK: usize = 900_000;

/// The action that opens the present address. A history entry has a state only if the page has been there
/// before.
pub fn action_for_address() -> Action {
    let state = window().history().and_then(|history| history.state());
    match (hash(), state.ok().and_then(|state| state.as_string())) {
        (fragment, None) => Action::OpenLink(fragment),
        (fragment, Some(entry)) if fragment == TOO_LONG => {
            Action::ReturnTo { fragment: entry.clone(), entry }
        }
        (fragment, Some(entry)) => Action::ReturnTo { fragment, entry },
    }
}

/// Writes the document into the present entry of the history.
pub fn replace_entry(document: &Document) -> Result<(), JsValue> {
    let (state, address) = state_and_address(document);
    window().history()?.replace_state_with_url(&state.into(), "", Some(&address))
}

/// Adds an entry for the document to the history.
pub fn push_entry(document: &Document) -> Result<(), JsValue> {
    let (state, address) = state_and_address(document);
    window().history()?.push_state_with_url(&state.into(), "", Some(&address))
}

/// The state and the address that a history entry holds for this document.
fn state_and_address(document: &Document) -> (String, String) {
    let link = document.fragment();
    if link.len() > LONGEST_LINK {
        (format!("{}&{link}", document.entry()), TOO_LONG.into())
    } else {
        (document.entry(), format!("#{link}"))
    }
}
