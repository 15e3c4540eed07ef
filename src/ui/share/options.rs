//! The switches in the dialog "Share" that choose how the shared page will look.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::draft::Draft;
use super::form::ShareProps;
use super::text;
use crate::formats::NOTE_CHARS;
use crate::ui::browser::{DisplayOptions, Embed, Panel, Theme};
use crate::ui::controls::Button;

/// The note, the colours and the layout for a projector, which apply to links and to embedded copies.
pub fn look_options(props: &ShareProps) -> Html {
    let ShareProps { shown, draft, onchange, .. } = props;
    let DisplayOptions { theme, is_presenting, note, .. } = draft.display(shown);
    let oninput = {
        let (shown, draft) = (shown.clone(), draft.clone());
        onchange.reform(move |event: InputEvent| {
            draft.with_note(&shown.subject, event.target_unchecked_into::<HtmlInputElement>().value())
        })
    };
    let look_chip =
        |label, is_on, look| chip(label, is_on, Draft { look: Some(look), ..draft.clone() }, onchange);
    let themes = [("Follow the system", None), ("Light", Some(Theme::Light)), ("Dark", Some(Theme::Dark))];
    html! {
        <>
            <label class="field wide">
                { "Note" }
                <input
                    type="text"
                    maxlength={NOTE_CHARS.to_string()}
                    placeholder={text::NOTE_EXAMPLE}
                    value={note.unwrap_or_default()}
                    {oninput}
                />
            </label>
            <div class="row ends">
                <div class="chips" role="group" aria-label="Colours">
                    { "Colours" }
                    for (label, choice) in themes { { look_chip(label, choice == theme, (choice, is_presenting)) } }
                </div>
                { look_chip("For a projector", is_presenting, (theme, !is_presenting)) }
            </div>
        </>
    }
}

/// The panels of an embedded copy, and whether it is read-only.
pub fn embed_options(ShareProps { shown, draft, onchange, .. }: &ShareProps) -> Html {
    let embed = &draft.embed;
    let toggled = |toggled: Panel| {
        let panels =
            Panel::ALL.into_iter().filter(|panel| embed.panels.contains(panel) != (*panel == toggled));
        Embed { panels: panels.collect(), ..embed.clone() }
    };
    let embed_chip = |label, is_on, embed| chip(label, is_on, Draft { embed, ..draft.clone() }, onchange);
    let is_read_only = embed.is_read_only;
    html! {
        <div class="row ends">
            if shown.has_panels {
                <div class="chips" role="group" aria-label="Panels">
                    { "Panels" }
                    for panel in Panel::ALL { { embed_chip(panel.name(), embed.panels.contains(&panel), toggled(panel)) } }
                </div>
            }
            { embed_chip("Read-only", is_read_only, Embed { is_read_only: !is_read_only, ..embed.clone() }) }
        </div>
    }
}

/// Whether saved pictures have their sentences.
pub fn sentences_switch(ShareProps { draft, onchange, .. }: &ShareProps) -> Html {
    let next = Draft { is_wordless: !draft.is_wordless, ..draft.clone() };
    chip("With sentences", !draft.is_wordless, next, onchange)
}

/// A switch that changes the draft to `next`.
fn chip(label: &'static str, is_on: bool, next: Draft, onchange: &Callback<Draft>) -> Html {
    html! { <Button class="chip" {label} {is_on} onclick={onchange.reform(move |()| next.clone())} /> }
}
