//! The switches in the dialog "Share" that choose how the shared page will look.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text;
use crate::formats::NOTE_CHARS;
use crate::ui::browser::{DisplayOptions, Embed, Panel, Theme};
use crate::ui::controls::Button;

#[derive(PartialEq, Properties)]
pub struct LookProps {
    pub look: DisplayOptions,
    pub onchange: UseStateSetter<DisplayOptions>,
}

/// The note, the colours and the layout for a projector, which apply to links and to embedded copies.
#[component]
pub fn LookOptions(LookProps { look, onchange }: &LookProps) -> Html {
    let oninput = {
        let look = look.clone();
        let onchange = onchange.clone();
        move |event: InputEvent| {
            let note = event.target_unchecked_into::<HtmlInputElement>().value();
            onchange.set(DisplayOptions { note: Some(note).filter(|note| !note.is_empty()), ..look.clone() });
        }
    };
    let themes = [("Follow the system", None), ("Light", Some(Theme::Light)), ("Dark", Some(Theme::Dark))];
    html! {
        <>
            <label class="field wide">
                {text::NOTE}
                <input type="text" maxlength={NOTE_CHARS.to_string()} placeholder={text::NOTE_EXAMPLE}
                    value={look.note.clone().unwrap_or_default()} {oninput} />
            </label>
            <div class="row ends">
                <div class="chips" role="group" aria-label="Colours">
                    {"Colours"}
                    for (label, theme) in themes {
                        {chip(label, look.theme == theme, DisplayOptions { theme, ..look.clone() }, onchange)}
                    }
                </div>
                {chip(text::PROJECTOR, look.is_presenting, DisplayOptions { is_presenting: !look.is_presenting, ..look.clone() }, onchange)}
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct EmbedProps {
    pub embed: Embed,
    pub has_panels: bool,
    pub onchange: UseStateSetter<Embed>,
}

/// The panels of an embedded copy, and whether it is read-only.
#[component]
pub fn EmbedOptions(EmbedProps { embed, has_panels, onchange }: &EmbedProps) -> Html {
    let toggled = |toggled: Panel| {
        let panels =
            Panel::ALL.into_iter().filter(|panel| embed.panels.contains(panel) != (*panel == toggled));
        Embed { panels: panels.collect(), ..embed.clone() }
    };
    html! {
        <div class="row ends">
            if *has_panels {
                <div class="chips" role="group" aria-label="Panels">
                    {"Panels"}
                    for panel in Panel::ALL {
                        {chip(panel.name(), embed.panels.contains(&panel), toggled(panel), onchange)}
                    }
                </div>
            }
            {chip(text::READ_ONLY, embed.is_read_only, Embed { is_read_only: !embed.is_read_only, ..embed.clone() }, onchange)}
        </div>
    }
}

/// A switch that sets the state to `next`.
fn chip<T: Clone + 'static>(label: &'static str, is_on: bool, next: T, state: &UseStateSetter<T>) -> Html {
    let state = state.clone();
    html! { <Button class="chip" {label} {is_on} onclick={Callback::from(move |()| state.set(next.clone()))} /> }
}
