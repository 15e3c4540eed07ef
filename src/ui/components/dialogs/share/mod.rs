//! The contents of the dialog "Share": a link, HTML for embedding, and files to save.

mod copyable;
mod files;
mod height_probe;
mod options;

use std::rc::Rc;

use yew::prelude::*;

use self::copyable::Copyable;
use self::files::{SaveButton, SaveButtons, SaveFormat};
use self::height_probe::HeightProbe;
use self::options::{EmbedOptions, LookOptions};
use crate::ui::browser::is_one_file;
use crate::ui::components::words::Plain;
use crate::ui::store::snippets::IframeSize;
use crate::ui::store::{DisplayOptions, Document, Embed, Tab, snippets};
use crate::ui::text::share as text;

/// Mail programs and course platforms begin to cut links at about this length.
const LONG_LINK: usize = 2000;

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub document: Rc<Document>,
    /// The address of the page, without a fragment.
    pub page: AttrValue,
    /// An element around the pictures on show.
    pub picture: NodeRef,
    /// Draws a document as the app would, for measuring it.
    pub draw_hidden_copy: Callback<Rc<Document>, Html>,
    /// The note and the display options that the user has chosen. The header keeps them after the dialog has
    /// closed.
    pub draft: UseStateHandle<Option<DisplayOptions>>,
}

/// Writes the link and the HTML anew whenever the user changes an option.
#[component]
pub fn ShareForm(ShareProps { document, page, picture, draw_hidden_copy, draft }: &ShareProps) -> Html {
    let look = use_state(|| draft.as_ref().unwrap_or(&document.display).clone());
    let embed = use_state(Embed::default);
    let height = use_state_eq(|| None);
    let phone_height = use_state_eq(|| None);
    let set_draft = draft.setter();
    use_effect_with((*look).clone(), move |look| set_draft.set(Some(look.clone())));
    let link = format!("{page}#{}", document.fragment_with(&look));
    let display = DisplayOptions { embed: Some((*embed).clone()), ..(*look).clone() };
    let fragment = document.fragment_with(&display);
    let size = if look.is_presenting {
        Some(IframeSize::SLIDE)
    } else {
        height.zip(*phone_height).map(IframeSize::on_page)
    };
    let embedded_document = Rc::new(Document { display, message: None, ..Document::clone(document) });
    let is_on_disk = page.starts_with("file:");
    html! {
        <>
            <LookOptions look={(*look).clone()} onchange={look.setter()} />
            <Copyable label={text::LINK} verb="Copy link" text={link.clone()} />
            if link.len() > LONG_LINK && document.workspace().is_some() {
                <div class="message">
                    <Plain text={text::long_link(link.len())} />
                    <SaveButton label="Save the instance file" format={SaveFormat::Instance} {document} {picture} />
                </div>
            }

            <h3>{text::EMBED}</h3>
            if document.tab == Tab::Learn && document.section.is_none() {
                <p class="aside">{text::WHOLE_ARTICLE}</p>
            }
            <EmbedOptions embed={(*embed).clone()} has_panels={document.tab == Tab::Explore} onchange={embed.setter()} />
            if !look.is_presenting {
                <HeightProbe document={&embedded_document} {draw_hidden_copy} onheight={height.setter()} />
                <HeightProbe document={&embedded_document} {draw_hidden_copy} onheight={phone_height.setter()} is_phone=true />
            }
            <Copyable label={text::IFRAME} verb="Copy iframe" text={size.map(|size| snippets::iframe(page, &fragment, size)).unwrap_or_default()} />
            if is_on_disk {
                <p class="aside">{text::ON_DISK}</p>
            } else if !is_one_file() {
                <Copyable label={text::ELEMENT} verb="Copy element" text={snippets::element(page, &fragment, text::ELEMENT_FALLBACK)} />
            }

            <h3>{"Save"}</h3>
            <SaveButtons {document} {picture} />
        </>
    }
}
