//! Lets a frame take part in a reveal.js deck, which cannot hear the keys that are pressed in it.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent, MessageEvent, Window};

use super::frame::{focus_in_place, parent};

/// The keys that a deck uses, each with the deck's command.
const COMMANDS: [(&str, &str); 11] = [
    ("PageDown", "next"),
    ("PageUp", "prev"),
    (" ", "next"),
    ("ArrowRight", "right"),
    ("ArrowLeft", "left"),
    ("ArrowDown", "down"),
    ("ArrowUp", "up"),
    (".", "togglePause"),
    ("b", "togglePause"),
    ("B", "togglePause"),
    ("Escape", "toggleOverview"),
];

/// Lasts until it is dropped.
pub struct DeckRelay {
    _listeners: [EventListener; 2],
}

impl DeckRelay {
    /// Nothing, outside a frame.
    pub fn start(root: &Element) -> Option<Self> {
        let (deck, root) = (parent()?, root.clone());
        let onkey = EventListener::new(&window(), "keydown", {
            let deck = deck.clone();
            move |event| _ = event.dyn_ref().and_then(|key| pass_on(key, &deck))
        });
        let onmessage = EventListener::new(&window(), "message", move |event| {
            match event.dyn_ref().and_then(|message: &MessageEvent| message.data().as_string()).as_deref() {
                Some("slide:start") => _ = take_keys(&root),
                Some("slide:stop") if document().has_focus() == Ok(true) => _ = deck.focus(),
                _ => {}
            }
        });
        Some(Self { _listeners: [onkey, onmessage] })
    }
}

/// A key that did nothing here turns the slide. Other hosts ignore the message.
fn pass_on(key: &KeyboardEvent, deck: &Window) -> Option<()> {
    let (_, command) = COMMANDS.iter().find(|(name, _)| *name == key.key())?;
    let command = if key.key() == " " && key.shift_key() { "prev" } else { command };
    let users =
        if key.key() == " " { "input, textarea, select, button, summary" } else { "input, textarea, select" };
    let is_typed =
        !key.key().starts_with("Page") && key.target()?.dyn_into::<Element>().ok()?.matches(users).ok()?;
    if key.default_prevented() || is_typed || key.ctrl_key() || key.meta_key() || key.alt_key() {
        return None;
    }
    deck.post_message(&format!(r#"{{"method":"{command}"}}"#).into(), "*").ok()
}

/// The projector's layout takes the clicker as soon as its slide is shown.
fn take_keys(root: &Element) -> Option<()> {
    focus_in_place(root.query_selector(".present").ok()??.dyn_ref()?);
    Some(())
}
