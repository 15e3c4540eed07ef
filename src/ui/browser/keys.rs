//! Turns key presses into shortcuts. No shortcut is a plain letter, so none collides with those of a screen
//! reader.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

use super::use_until_change;

/// What a key asks for, whichever key it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    Backward,
    Forward,
    First,
    Last,
    TogglePlay,
    Undo,
    Redo,
    Clear,
    Escape,
}

/// Listens for shortcuts within `root`, or on the whole page. `onshortcut` returns whether it did anything. If
/// it did not, the key is left to the browser and to the page around this one.
#[hook]
pub fn use_keys(root: &NodeRef, on_whole_page: bool, onshortcut: Callback<Shortcut, bool>) {
    let latest = use_mut_ref(|| onshortcut.clone());
    latest.replace(onshortcut);
    use_until_change((root.clone(), on_whole_page), move |(root, on_whole_page)| {
        let target = if *on_whole_page { Node::from(document()) } else { root.get()? };
        let options = EventListenerOptions::enable_prevent_default();
        Some(EventListener::new_with_options(&target, "keydown", options, move |event| {
            let onshortcut = latest.borrow().clone();
            if event.dyn_ref().and_then(shortcut).is_some_and(|shortcut| onshortcut.emit(shortcut)) {
                event.prevent_default();
            }
            if event.default_prevented() {
                event.stop_propagation();
            }
        }))
    });
}

/// The shortcut for a key, unless the control that has the focus needs that key.
fn shortcut(event: &KeyboardEvent) -> Option<Shortcut> {
    let target: Element = event.composed_path().get(0).dyn_into().ok()?;
    let is_in = |selector| matches!(target.closest(selector), Ok(Some(_)));
    if event.default_prevented() || event.alt_key() || is_in("dialog") {
        return None;
    }
    let with_command = event.ctrl_key() || event.meta_key();
    Some(match event.key().as_str() {
        "PageUp" if !with_command => Shortcut::Backward,
        "PageDown" if !with_command => Shortcut::Forward,
        "Escape" => Shortcut::Escape,
        _ if is_in("input[type=text], textarea, select") => return None,
        "z" | "Z" if with_command && !event.shift_key() => Shortcut::Undo,
        "z" | "Z" | "y" if with_command => Shortcut::Redo,
        _ if with_command => return None,
        "Delete" | "Backspace" if event.shift_key() => Shortcut::Clear,
        " " if is_in("button, summary, input[type=checkbox]") => return None,
        " " if event.shift_key() => Shortcut::Backward,
        " " => Shortcut::TogglePlay,
        _ if is_in("input[type=range]") => return None,
        "ArrowLeft" => Shortcut::Backward,
        "ArrowRight" => Shortcut::Forward,
        "Home" => Shortcut::First,
        "End" => Shortcut::Last,
        _ => return None,
    })
}
