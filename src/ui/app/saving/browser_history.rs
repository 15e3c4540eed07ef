//! Entries of the browser's history, and what Back, Forward and a reload do with them.
//!
//! The address of an older entry holds older items, and going back to that entry must not undo the edits since.
//! So the document notes in `opened_at` the revision at which a link, or the first visit, opened each tab's
//! work. An entry keeps that number as its `origin`. If the tab still holds work of that origin, going back
//! only shows the tab. If another link has replaced the work, going back opens the entry's address.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::formats::{Link, write_record};
use crate::ui::app::action::Action;
use crate::ui::app::address::TOO_LONG;
use crate::ui::app::document::{Document, Tab};
use crate::ui::browser::hash;
use crate::ui::learn::ReadingPosition;
use crate::ui::run::{EditResult, Score};

/// Browsers refuse longer addresses. A longer link is kept in the history entry's state, which survives a reload.
const LONGEST_LINK: usize = 900_000;

impl Document {
    /// The state that the browser's history keeps beside this document's address, in the format of a link.
    pub fn entry(&self) -> String {
        let mut keys = vec![
            ("tab", self.tab.name().to_owned()),
            ("origin", self.opened_at[self.tab as usize].to_string()),
            ("revision", self.revision.to_string()),
        ];
        keys.extend(self.workspace().and_then(|shown| shown.score).map(Score::key));
        keys.extend(self.place.filter(|_| self.tab == Tab::Learn).map(ReadingPosition::key));
        write_record(&keys)
    }

    /// Goes to an entry of the history, whose address has this `fragment`.
    pub fn return_to(&mut self, fragment: &str, entry: &str) -> EditResult {
        let entry = Link::read(entry)?;
        let (Some(tab), Some(origin)) = (entry.get("tab").and_then(Tab::named), entry.whole("origin")?)
        else {
            return self.open_link(fragment);
        };
        let revision = entry.whole("revision")?.unwrap_or(0);
        // An entry is newer than the document if the browser crashed before the session was saved. The comparison
        // is strict because this action has already raised the document's revision by one.
        let is_entry_older = revision < self.revision;
        let has_same_work = origin == self.opened_at[tab as usize];
        if has_same_work && is_entry_older {
            self.tab = tab;
            return Ok(None);
        }
        let message = self.open_link(fragment)?;
        self.opened_at[self.tab as usize] = origin;
        self.revision = self.revision.max(revision);
        if self.tab == Tab::Learn {
            self.place = ReadingPosition::read(&entry);
        }
        if let Some(shown) = self.workspace_mut() {
            shown.score = Score::read(&entry).or(shown.score);
        }
        Ok(message)
    }
}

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
