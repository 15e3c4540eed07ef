//! Offers the likely readings of a file.

use yew::prelude::*;

use super::answer::{Answer, on};
use super::select_field::menu;
use super::text;
use crate::formats::{Offer, Reading};
use crate::ui::controls::Button;
use crate::ui::words::Plain;

/// A question shows at most this many of its answers. The user can point at any other.
const MAX_BUTTONS: usize = 3;

/// The answers to a question get a button each, which shows their items.
pub fn offers(offers: &[Offer], answer: &UseReducerHandle<Answer>) -> Html {
    let button = |offer: &Offer| {
        let reading: Reading = offer.reading.parse().unwrap_or_default();
        let (label, is_on) = (text::reading_name(&reading), answer.reading.as_ref() == Some(&reading));
        let onclick = on(answer, move |answer, ()| *answer = Answer::of(reading.clone()));
        html! {
            <Button {label} class="entry" {is_on} {onclick}>
                <small><Plain text={text::items(offer.count, &offer.first)} /></small>
            </Button>
        }
    };
    html! {
        if !offers.is_empty() {
            <div class="entries" role="group" aria-label="Readings">{ for offers.iter().take(MAX_BUTTONS).map(button) }</div>
        }
    }
}

/// The instances of a benchmark file get a menu.
pub fn instances(readings: &[String], answer: &UseReducerHandle<Answer>) -> Html {
    let in_use = answer.reading.as_ref().map(Reading::to_string);
    let selected = in_use.map_or(Some(0), |in_use| readings.iter().position(|other| *other == in_use));
    let spellings = readings.to_vec();
    let onselect = on(answer, move |answer, index: usize| {
        *answer = Answer::of(spellings[index].parse().unwrap_or_default())
    });
    html! { if readings.len() > 1 { { menu("Reading", readings, selected, onselect) } } }
}
