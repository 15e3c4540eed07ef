//! The page's frame: header, note and footer around the tab on show.

use std::rc::Rc;

use yew::prelude::*;

use super::tabs::Tabs;
use crate::ui::components::controls::{Button, Icon};
use crate::ui::components::header::Header;
use crate::ui::components::words::{Page, Plain, Prose};
use crate::ui::hooks::{Playback, use_playback};
use crate::ui::store::{Action, Document, Theme};
use crate::ui::text::page as text;

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub document: Rc<Document>,
    /// The address of the full page, without a fragment.
    #[prop_or_default]
    pub address: AttrValue,
    #[prop_or_default]
    pub root: NodeRef,
    pub playback: Playback,
    #[prop_or_default]
    pub send: Callback<Action>,
    /// The app is a site, and not an element in someone else's page.
    #[prop_or_default]
    pub is_site: bool,
    /// A still is only drawn to be measured, and takes no input.
    #[prop_or_default]
    pub is_still: bool,
}

/// All that is drawn.
#[component]
pub fn View(ViewProps { document, address, root, playback, send, is_site, is_still }: &ViewProps) -> Html {
    let (pictures, display) = (use_node_ref(), &document.display);
    let paused = use_playback(None, Callback::noop());
    let still = use_callback(paused, |document, paused| {
        html! { <View {document} playback={paused.clone()} is_still=true /> }
    });
    let full_page = || format!("{address}#{}", document.fragment_with(&display.on_full_page())).into();
    let page = Page {
        address: address.clone(),
        display: display.clone(),
        full_page: display.embed.as_ref().map(|_| full_page()),
        owns_window: *is_site && display.embed.is_none(),
        is_still: *is_still,
    };
    let class = classes!(
        "app",
        display.embed.as_ref().map(|_| "compact"),
        display.is_presenting.then_some("present"),
        display.theme.map(Theme::name),
    );
    let is_full = display.embed.is_none() && !display.is_presenting;
    html! {
        <ContextProvider<Page> context={page}>
            <div ref={root} {class} tabindex="-1">
                if is_full {
                    <Header {document} page={address} pictures={&pictures} {still} {send} />
                } else if display.embed.is_none() {
                    <Button
                        label="Stop presenting"
                        icon={Icon::Close}
                        class="plain leave"
                        onclick={send.reform(|()| Action::Present(false))}
                    />
                }
                if let Some(note) = display.note.clone() {
                    <p class="note"><small>{ text::NOTE_LABEL }</small>{ " " }<q><Plain text={note} /></q></p>
                }
                <div
                    ref={pictures}
                    class="content"
                    role={display.embed.is_none().then_some("main")}
                >
                    <Tabs {document} playback={playback.clone()} {send} />
                </div>
                if is_full { <footer><Prose text={text::CREDIT} /></footer> }
            </div>
        </ContextProvider<Page>>
    }
}
