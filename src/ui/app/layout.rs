//! The header, the note and the footer around the tab that is on show.

use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::Document;
use super::header::Header;
use super::on_show::on_show;
use super::tabs::ActiveTab;
use super::text;
use crate::ui::browser::{Theme, use_value};
use crate::ui::controls::{Button, Dialog, Icon, Playback, use_playback};
use crate::ui::share::{Draft, ShareForm};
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
    let (is_sharing, set_sharing) = use_value(false);
    let onshare = set_sharing.reform(|()| true);
    let display = &document.display;
    let page = PageContext {
        address: address.clone(),
        display: display.clone(),
        full_page: display.embed.as_ref().map(|_| document.link_to_full_page(address).into()),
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
                    <Header {document} {onshare} {send} />
                } else if display.embed.is_none() {
                    <div class="leave">
                        <Button label="Share" class="plain" onclick={onshare} />
                        <Button
                            label="Stop presenting"
                            icon={Icon::Close}
                            class="plain"
                            onclick={send.reform(|()| Action::Present(false))}
                        />
                    </div>
                }
                if display.embed.is_none() {
                    <ShareDialog {document} {address} is_open={is_sharing} onclose={set_sharing.reform(|()| false)} />
                }
                if let Some(note) = display.note.clone() {
                    <p class="note"><small>{ text::NOTE_LABEL }</small>{ " " }<q><Plain text={note} /></q></p>
                }
                <div class="content" role={display.embed.is_none().then_some("main")}>
                    <ActiveTab {document} playback={playback.clone()} {send} />
                </div>
                if is_full { <footer><Prose text={text::CREDIT} /></footer> }
            </div>
        </ContextProvider<PageContext>>
    }
}

#[derive(PartialEq, Properties)]
struct ShareDialogProps {
    document: Rc<Document>,
    address: AttrValue,
    is_open: bool,
    onclose: Callback<()>,
}

/// The dialog "Share", which both the header and the projector's layout open. This component stays while the dialog is
/// closed, and keeps what the user has chosen in it.
#[component]
fn ShareDialog(ShareDialogProps { document, address, is_open, onclose }: &ShareDialogProps) -> Html {
    let draft = use_state(Draft::default);
    let paused = use_playback(None, Callback::noop());
    let shown = use_memo(is_open.then(|| document.clone()), |document| {
        let draw_hidden_copy = Callback::from(move |document: Rc<Document>| {
            html! { <PageLayout {document} playback={paused.clone()} is_hidden_copy=true /> }
        });
        document.as_ref().map(|document| Rc::new(on_show(document, &draw_hidden_copy)))
    });
    html! {
        if let Some(shown) = &*shown {
            <Dialog title="Share" {onclose}>
                <ShareForm {shown} page={address} draft={Draft::clone(&draft)} onchange={draft.setter()} />
            </Dialog>
        }
    }
}
