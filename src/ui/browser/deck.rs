//! Lets an iframe take part in a reveal.js deck of slides, which cannot hear the keys that are pressed in the
//! iframe.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MessageEvent, Window};

use super::{find, focus_in_place};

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

/// Passes unused keys on to the deck, and takes the focus when its slide is shown, for as long as the page is open.
pub fn join_deck(root: Element, deck: Window) {
    let (drawn, asked) = (root.clone(), deck.clone());
    // The timer waits for the first drawing.
    Timeout::new(0, move || _ = ask_for_start(&drawn, &asked)).forget();

    let receiver = deck.clone();
    let onkey = move |event: &Event| _ = event.dyn_ref().and_then(|key| pass_on(key, &receiver));
    EventListener::new(&window(), "keydown", onkey).forget();

    let onmessage = move |event: &Event| {
        let message = event.dyn_ref().and_then(|message: &MessageEvent| message.data().as_string());
        match message.as_deref() {
            Some("slide:start") => _ = take_keys(&root),
            Some("slide:stop") if document().has_focus() == Ok(true) => _ = deck.focus(),
            _ => {}
        }
    };
    EventListener::new(&window(), "message", onmessage).forget();
}

/// Sends the deck its command for a key, unless this page has used the key. Other hosts ignore the message.
fn pass_on(event: &KeyboardEvent, deck: &Window) -> Option<()> {
    let key = event.key();
    let (_, command) = COMMANDS.iter().find(|(name, _)| *name == key)?;
    let is_space = key == " ";
    let command = if is_space && event.shift_key() { "prev" } else { command };

    let controls_that_use_key =
        if is_space { "input, textarea, select, button, summary" } else { "input, textarea, select" };
    let is_used_by_control = !key.starts_with("Page")
        && event.target()?.dyn_into::<Element>().ok()?.matches(controls_that_use_key).ok()?;
    let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
    if event.default_prevented() || is_used_by_control || has_modifier {
        return None;
    }
    deck.post_message(&format!(r#"{{"method":"{command}"}}"#).into(), "*").ok()
}

/// The deck may have sent `slide:start` while this page was loading. This has it sent again, if the slide is on show.
fn ask_for_start(root: &Element, deck: &Window) -> Option<()> {
    find(root, ".present")?;
    deck.post_message(&r#"{"method":"startEmbeddedContent"}"#.into(), "*").ok()
}

/// Focuses the page if it has the layout for a projector, so that the lecturer's clicker steps through the run.
fn take_keys(root: &Element) -> Option<()> {
    focus_in_place(find(root, ".present")?.dyn_ref()?);
    Some(())
}
