//! The contents of the dialog "Share": a link, HTML for embedding, and files to save.

mod copyable;
mod files;
mod height_probe;
mod options;
mod picture_file;
mod snippets;
mod text;

use std::rc::Rc;

use yew::prelude::*;

use self::copyable::Copyable;
use self::files::{SaveButton, SaveButtons, SaveFormat};
use self::height_probe::HeightProbe;
use self::options::{EmbedOptions, LookOptions};
use self::snippets::IframeSize;
use crate::ui::browser::{DisplayOptions, Embed, is_one_file};
use crate::ui::picture::Scene;
use crate::ui::words::Plain;

/// Mail programs and course platforms begin to cut links at about this length.
const LONG_LINK: usize = 2000;

/// What the page shows, as far as sharing needs to know.
#[derive(PartialEq)]
pub struct OnShow {
    /// How the page looks now.
    pub display: DisplayOptions,
    /// Gives the link to what is on show, with other display options and without its `#`.
    pub fragment: Callback<DisplayOptions, String>,
    /// Draws the states that an embedded copy with these options can reach, so that they can be measured.
    pub draw_states: Callback<DisplayOptions, Html>,
    /// What the main picture shows, if there is one.
    pub scene: Option<Rc<Scene>>,
    /// Whether the user can step through the items on show.
    pub has_run: bool,
    /// Whether an embedded copy can show cards under its picture.
    pub has_panels: bool,
    pub is_whole_article: bool,
}

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub shown: Rc<OnShow>,
    /// The address of the page, without a fragment.
    pub page: AttrValue,
    /// An element around the pictures on show.
    pub picture: NodeRef,
    /// The note and the display options that the user has chosen. The header keeps them after the dialog has
    /// closed.
    pub draft: UseStateHandle<Option<DisplayOptions>>,
}

/// Writes the link and the HTML anew whenever the user changes an option.
#[component]
pub fn ShareForm(ShareProps { shown, page, picture, draft }: &ShareProps) -> Html {
    let look = use_state(|| draft.as_ref().unwrap_or(&shown.display).clone());
    let embed = use_state(Embed::default);
    let height = use_state_eq(|| None);
    let phone_height = use_state_eq(|| None);
    let set_draft = draft.setter();
    use_effect_with((*look).clone(), move |look| set_draft.set(Some(look.clone())));
    let link = format!("{page}#{}", shown.fragment.emit((*look).clone()));
    let display = DisplayOptions { embed: Some((*embed).clone()), ..(*look).clone() };
    let fragment = shown.fragment.emit(display.clone());
    let size = if look.is_presenting {
        Some(IframeSize::SLIDE)
    } else {
        height.zip(*phone_height).map(IframeSize::on_page)
    };
    let is_on_disk = page.starts_with("file:");
    html! {
        <>
            <LookOptions look={(*look).clone()} onchange={look.setter()} />
            <Copyable label={text::LINK} verb="Copy link" text={link.clone()} />
            if link.len() > LONG_LINK && shown.has_run {
                <div class="message">
                    <Plain text={text::long_link(link.len())} />
                    <SaveButton label="Save the instance file" format={SaveFormat::Instance} {shown} {picture} />
                </div>
            }

            <h3>{text::EMBED}</h3>
            if shown.is_whole_article {
                <p class="aside">{text::WHOLE_ARTICLE}</p>
            }
            <EmbedOptions embed={(*embed).clone()} has_panels={shown.has_panels} onchange={embed.setter()} />
            if !look.is_presenting {
                <HeightProbe display={display.clone()} draw_states={&shown.draw_states} onheight={height.setter()} />
                <HeightProbe display={display.clone()} draw_states={&shown.draw_states} onheight={phone_height.setter()} is_phone=true />
            }
            <Copyable label={text::IFRAME} verb="Copy iframe" text={size.map(|size| snippets::iframe(page, &fragment, size)).unwrap_or_default()} />
            if is_on_disk {
                <p class="aside">{text::ON_DISK}</p>
            } else if !is_one_file() {
                <Copyable label={text::ELEMENT} verb="Copy element" text={snippets::element(page, &fragment, text::ELEMENT_FALLBACK)} />
            }

            <h3>{"Save"}</h3>
            <SaveButtons {shown} {picture} />
        </>
    }
}
