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

/// The answers to a question get a button each, which shows their items. The instances of a file get a menu.
pub fn offers(offers: &[Offer], in_use: Option<&Reading>, answer: &UseReducerHandle<Answer>) -> Html {
    let Some(first) = offers.first() else { return Html::default() };
    if first.items.is_none() {
        let readings: Vec<_> = offers.iter().map(|offer| offer.reading.clone()).collect();
        let spellings: Vec<_> = offers.iter().map(|offer| &offer.spelling).collect();
        let selected = readings.iter().position(|reading| Some(reading) == in_use);
        let onselect = on(answer, move |answer, index: usize| *answer = Answer::of(readings[index].clone()));
        return menu("Reading", &spellings, selected, onselect);
    }
    let button = |offer: &Offer| {
        let reading = offer.reading.clone();
        let onclick = on(answer, move |answer, ()| *answer = Answer::of(reading.clone()));
        let items = offer.items.as_ref().map(|(count, first)| text::items(*count, first));
        html! {
            <Button label={text::reading_name(&offer.reading)} class="entry" is_on={in_use == Some(&offer.reading)} {onclick}>
                <small><Plain text={items.unwrap_or_default()} /></small>
            </Button>
        }
    };
    html! {
        <div class="entries" role="group" aria-label="Readings">{ for offers.iter().take(MAX_BUTTONS).map(button) }</div>
    }
}
