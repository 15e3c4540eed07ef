//! Asks which of several readings is meant.

use yew::prelude::*;

use super::menu::Menu;
use crate::formats::Preview;
use crate::ui::components::controls::Button;
use crate::ui::components::words::Plain;
use crate::ui::text::open as text;

/// More readings than this go into a menu.
const CARDS: usize = 6;

pub fn readings(preview: &Preview, onselect: Callback<usize>) -> Html {
    let Preview { readings, chosen, .. } = preview;
    if readings.is_empty() || readings.len() == 1 && matches!(preview.result, Some(Ok(_))) {
        return Html::default();
    }
    let question = text::question(readings.len(), preview.result.as_ref().map(Result::is_ok));
    let names = readings.iter().map(|reading| text::reading_name(&reading.name)).enumerate();
    html! {
        <div
            class={classes!("choice", preview.result.is_none().then_some("open"))}
            role="group"
            aria-label="Readings"
        >
            <p role="status"><Plain text={question} /></p>
            <div class="entries">
                for (place, name) in names.clone().take(if readings.len() > CARDS { CARDS / 2 } else { CARDS }) {
                    <Button
                        key={place}
                        label={name}
                        class="entry"
                        is_on={*chosen == Some(place)}
                        onclick={onselect.reform(move |()| place)}
                    >
                        <small><Plain text={text::reading_summary(&readings[place])} /></small>
                    </Button>
                }
            </div>
            if readings.len() > CARDS {
                <Menu label="All readings" options={names.map(|(_, name)| name).collect::<Vec<_>>()} selected={*chosen} {onselect} />
            }
        </div>
    }
}
