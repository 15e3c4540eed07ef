//! Shows a page of a file's text with every number marked, and reports which numbers the user points at.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::text;
use crate::formats::{NumberRole, Spot, TextPiece};
use crate::ui::browser::all;

/// `onpoint` gets the place and the role of a number that was clicked. `onselect` gets the first and the last of
/// several numbers that were dragged across.
pub fn marked_text(
    pieces: &[TextPiece],
    onpoint: Callback<(Spot, NumberRole)>,
    onselect: Callback<(Spot, Spot)>,
) -> Html {
    let onmouseup = move |event: MouseEvent| {
        let released_on: Element = event.target_unchecked_into();
        if let Some(first_and_last) = take_selection(&released_on).or_else(|| dragged_between(&released_on)) {
            onselect.emit(first_and_last);
        }
    };
    let onclick = {
        let onpoint = onpoint.clone();
        move |event: MouseEvent| {
            if let Some(number) = start_and_role(&event.target_unchecked_into()) {
                onpoint.emit(number);
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let focused: Element = event.target_unchecked_into();
        if matches!(event.key().as_str(), "Enter" | " ") {
            if let Some(number) = start_and_role(&focused) {
                onpoint.emit(number);
            }
            event.prevent_default();
        } else if move_focus(&focused, &event.key()).is_some() {
            event.prevent_default();
        }
    };
    // The Tab key stops only at the first number. The arrow keys go on from there.
    let tab_stop = pieces.iter().find_map(|(_, number)| *number).map(|(start, _)| start);
    html! {
        <pre role="group" aria-label={text::FILE_TEXT} {onclick} {onmouseup} {onkeydown}>
            { for pieces.iter().map(|piece| piece_html(piece, tab_stop)) }
        </pre>
    }
}

fn piece_html((piece, number): &TextPiece, tab_stop: Option<Spot>) -> Html {
    let Some((start, role)) = *number else { return html! { <span>{ piece }</span> } };
    let class: &'static str = role.into();
    html! {
        <mark
            role="button"
            tabindex={if tab_stop == Some(start) { "0" } else { "-1" }}
            {class}
            data-line={start.0.to_string()}
            data-column={start.1.to_string()}
            aria-label={text::marked_number(piece, role)}
        >
            { piece }
        </mark>
    }
}

/// Reads back what `piece_html` wrote into a mark. Returns `None` for any other element.
fn start_and_role(mark: &Element) -> Option<(Spot, NumberRole)> {
    let role = mark.class_name().parse().ok()?;
    let number = |name| mark.get_attribute(name)?.parse().ok();
    Some(((number("data-line")?, number("data-column")?), role))
}

/// Returns all marks of the text that `element` is part of.
fn all_marks(element: &Element) -> Vec<Element> {
    element.closest("pre").ok().flatten().map(|text| all(&text, "mark")).unwrap_or_default()
}

/// If the user has just dragged across several numbers, clears that selection and returns its first and last number.
fn take_selection(clicked: &Element) -> Option<(Spot, Spot)> {
    let selection = window().get_selection().ok()??;
    let is_selected =
        |mark: &&Element| selection.contains_node_with_allow_partial_containment(mark, true) == Ok(true);
    let marks = all_marks(clicked);
    let mut starts = marks.iter().filter(is_selected).filter_map(start_and_role).map(|(start, _)| start);
    let first = starts.next()?;
    let last = starts.next_back()?;
    selection.remove_all_ranges().ok()?;
    Some((first, last))
}

/// Chromium selects no text when a drag begins on a number, but it gives that number the focus. So such a drag runs
/// from the focused number to the number at which the mouse is released, or to the last number before that place.
fn dragged_between(released_on: &Element) -> Option<(Spot, Spot)> {
    let focused = released_on.closest("pre").ok()??.query_selector("mark:focus").ok()??;
    let (from, _) = start_and_role(&focused)?;
    let (to, _) =
        start_and_role(released_on).or_else(|| start_and_role(&released_on.previous_element_sibling()?))?;
    (from != to).then_some((from.min(to), from.max(to)))
}

/// Moves the focus to the number that a key leads to. Returns `None` if the key leads nowhere.
fn move_focus(focused: &Element, key: &str) -> Option<()> {
    let marks = all_marks(focused);
    let index = marks.iter().position(|mark| mark == focused)?;
    let next = match key {
        "ArrowRight" | "ArrowDown" => index + 1,
        "ArrowLeft" | "ArrowUp" => index.checked_sub(1)?,
        "Home" => 0,
        "End" => marks.len() - 1,
        _ => return None,
    };
    marks.get(next)?.dyn_ref::<HtmlElement>()?.focus().ok()
}
