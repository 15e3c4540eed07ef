//! The header, the note and the footer around the tab that is on show.

use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::Document;
use super::header::Header;
use super::share_dialog::ShareDialog;
use super::tabs::ActiveTab;
use super::text;
use crate::ui::browser::Theme;
use crate::ui::controls::{Button, Icon, Playback};
use crate::ui::words::{PageContext, Plain, Prose};

#[derive(PartialEq, Properties)]
pub struct PageLayoutProps {
    pub document: Rc<Document>,
    /// The address of the full page, without a fragment.
    #[prop_or_default]
    pub address: AttrValue,
    #[prop_or_default]
    pub root: NodeRef,
    pub playback: Playback,
    #[prop_or_default]
    pub send: Callback<Action>,
    /// Whether the app is a whole site, and not an element in someone else's page.
    #[prop_or_default]
    pub is_site: bool,
    /// Whether this is an invisible copy, which the Share dialog draws to measure its height.
    #[prop_or_default]
    pub is_hidden_copy: bool,
}

/// Draws a document. This component holds no state of the document's, so it can draw any document.
#[component]
pub fn PageLayout(
    PageLayoutProps { document, address, root, playback, send, is_site, is_hidden_copy }: &PageLayoutProps,
) -> Html {
    let is_sharing = use_state_eq(|| false);
    let onshare = use_callback(is_sharing.setter(), |is_sharing, setter| setter.set(is_sharing));
    let display = &document.display;
    let full_page = || format!("{address}#{}", document.fragment_with(&display.on_full_page())).into();
    let page = PageContext {
        address: address.clone(),
        display: display.clone(),
        full_page: display.embed.as_ref().map(|_| full_page()),
        owns_window: *is_site && display.embed.is_none(),
        is_hidden_copy: *is_hidden_copy,
    };
    let class = classes!(
        "app",
        display.embed.as_ref().map(|_| "compact"),
        display.is_presenting.then_some("present"),
        display.theme.map(Theme::name),
    );
    let is_full = display.embed.is_none() && !display.is_presenting;
    html! {
        <ContextProvider<PageContext> context={page}>
            <div ref={root} {class} tabindex="-1">
                if is_full {
                    <Header {document} onshare={onshare.reform(|()| true)} {send} />
                } else if display.embed.is_none() {
                    <div class="leave">
                        <Button label="Share" class="plain" onclick={onshare.reform(|()| true)} />
                        <Button
                            label="Stop presenting"
                            icon={Icon::Close}
                            class="plain"
                            onclick={send.reform(|()| Action::Present(false))}
                        />
                    </div>
                }
                if display.embed.is_none() {
                    <ShareDialog {document} {address} is_open={*is_sharing} onclose={onshare.reform(|()| false)} />
                }
                if let Some(note) = display.note.clone() {
                    <p class="note"><small>{ text::NOTE_LABEL }</small>{ " " }<q><Plain text={note} /></q></p>
                }
                <div
                    class="content"
                    role={display.embed.is_none().then_some("main")}
                >
                    <ActiveTab {document} playback={playback.clone()} {send} />
                </div>
                if is_full { <footer><Prose text={text::CREDIT} /></footer> }
            </div>
        </ContextProvider<PageContext>>
    }
}
