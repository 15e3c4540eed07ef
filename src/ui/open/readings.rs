//! Asks which of several readings is meant.

use yew::prelude::*;

use super::select_field::SelectField;
use super::text;
use crate::formats::Preview;
use crate::ui::controls::Button;
use crate::ui::words::Plain;

/// Up to this many readings get a button each. Of more, only the first few do, and a menu lists them all.
const MAX_BUTTONS: usize = 6;

/// Shows nothing if there is nothing to choose. `onselect` gets the index of the reading that the user picks.
pub fn reading_choices(preview: &Preview, onselect: Callback<usize>) -> Html {
    let Preview { readings, chosen, .. } = preview;
    if readings.is_empty() || readings.len() == 1 && matches!(preview.result, Some(Ok(_))) {
        return Html::default();
    }
    let question = text::question(readings.len(), preview.result.as_ref().map(Result::is_ok));
    let names = readings.iter().map(|reading| text::reading_name(&reading.name));
    let has_menu = readings.len() > MAX_BUTTONS;
    let buttons = if has_menu { MAX_BUTTONS / 2 } else { MAX_BUTTONS };
    html! {
        <div
            class={classes!("choice", preview.result.is_none().then_some("open"))}
            role="group"
            aria-label="Readings"
        >
            <p role="status"><Plain text={question} /></p>
            <div class="entries">
                for (index, name) in names.clone().take(buttons).enumerate() {
                    <Button
                        key={index}
                        label={name}
                        class="entry"
                        is_on={*chosen == Some(index)}
                        onclick={onselect.reform(move |()| index)}
                    >
                        <small><Plain text={text::reading_summary(&readings[index])} /></small>
                    </Button>
                }
            </div>
            if has_menu {
                <SelectField
                    label="All readings"
                    options={names.collect::<Vec<_>>()}
                    selected={*chosen}
                    {onselect}
                />
            }
        </div>
    }
}
