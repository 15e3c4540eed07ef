//! Links, snippets and exports.

mod copyable;
mod files;
mod gauge;
mod options;

use std::rc::Rc;

use yew::prelude::*;

use self::copyable::Copyable;
use self::files::{Files, Format, SaveButton};
use self::gauge::Gauge;
use self::options::{EmbedOptions, LookOptions};
use crate::ui::browser::is_one_file;
use crate::ui::components::words::Plain;
use crate::ui::store::snippets::FrameSize;
use crate::ui::store::{Display, Document, Embed, Tab, snippets};
use crate::ui::text::share as text;

/// Mail programs and course platforms begin to cut links at about this length.
const LONG: usize = 2000;

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub document: Rc<Document>,
    /// The address of the page, without a fragment.
    pub page: AttrValue,
    /// An element around the pictures on show.
    pub picture: NodeRef,
    /// Draws a document as the app would, for measuring it.
    pub still: Callback<Rc<Document>, Html>,
    /// The note and the look that the user has chosen. They outlast the dialog.
    pub draft: UseStateHandle<Option<Display>>,
}

#[component]
pub fn Share(ShareProps { document, page, picture, still, draft }: &ShareProps) -> Html {
    let look = use_state(|| draft.as_ref().unwrap_or(&document.display).clone());
    let embed = use_state(Embed::default);
    let (height, phone_height) = (use_state_eq(|| None), use_state_eq(|| None));
    let keep = draft.setter();
    use_effect_with((*look).clone(), move |look| keep.set(Some(look.clone())));
    let link = format!("{page}#{}", document.fragment_with(&look));
    let display = Display { embed: Some((*embed).clone()), ..(*look).clone() };
    let fragment = document.fragment_with(&display);
    let size = if look.is_presenting {
        Some(FrameSize::SLIDE)
    } else {
        height.zip(*phone_height).map(FrameSize::on_page)
    };
    let framed = Rc::new(Document { display, message: None, ..Document::clone(document) });
    let is_on_disk = page.starts_with("file:");
    html! {
        <>
            <LookOptions look={(*look).clone()} onchange={look.setter()} />
            <Copyable label={text::LINK} verb="Copy link" text={link.clone()} />
            if link.len() > LONG && document.workspace().is_some() {
                <div class="message">
                    <Plain text={text::long_link(link.len())} />
                    <SaveButton label="Save the instance file" format={Format::Instance} {document} {picture} />
                </div>
            }

            <h3>{text::EMBED}</h3>
            if document.tab == Tab::Learn && document.section.is_none() {
                <p class="aside">{text::WHOLE_ARTICLE}</p>
            }
            <EmbedOptions embed={(*embed).clone()} has_panels={document.tab == Tab::Explore} onchange={embed.setter()} />
            if !look.is_presenting {
                <Gauge document={&framed} {still} onheight={height.setter()} />
                <Gauge document={&framed} {still} onheight={phone_height.setter()} is_phone=true />
            }
            <Copyable label={text::IFRAME} verb="Copy iframe" text={size.map(|size| snippets::iframe(page, &fragment, size)).unwrap_or_default()} />
            if is_on_disk {
                <p class="aside">{text::ON_DISK}</p>
            } else if !is_one_file() {
                <Copyable label={text::ELEMENT} verb="Copy element" text={snippets::element(page, &fragment, text::ELEMENT_FALLBACK)} />
            }

            <h3>{"Save"}</h3>
            <Files {document} {picture} />
        </>
    }
}
