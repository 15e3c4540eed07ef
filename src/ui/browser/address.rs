//! The address, and the entry of the browser's history that it belongs to.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::ui::store::{Action, Document};

/// Browsers refuse longer addresses. Such a link is kept in the history's entry, which a reload keeps too.
const LONGEST: usize = 900_000;
const TOO_LONG: &str = "#long";

pub fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// What the present address asks for. An entry has a state only if the page has been there before.
pub fn arrival() -> Action {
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

fn state_and_address(document: &Document) -> (String, String) {
    let link = document.fragment();
    if link.len() > LONGEST {
        (format!("{}&{link}", document.entry()), TOO_LONG.into())
    } else {
        (document.entry(), format!("#{link}"))
    }
}
