//! The dialog "Share", which both the header and the projector's layout open.

use std::rc::Rc;

use yew::prelude::*;

use super::document::Document;
use super::layout::PageLayout;
use super::on_show::on_show;
use crate::ui::controls::{Dialog, use_playback};
use crate::ui::share::{Draft, ShareForm};

#[derive(PartialEq, Properties)]
pub struct ShareDialogProps {
    pub document: Rc<Document>,
    /// The address of the page, without a fragment.
    pub address: AttrValue,
    pub is_open: bool,
    pub onclose: Callback<()>,
}

/// This component stays while the dialog is closed, and keeps what the user has chosen in it.
#[component]
pub fn ShareDialog(ShareDialogProps { document, address, is_open, onclose }: &ShareDialogProps) -> Html {
    let draft = use_state(Draft::default);
    let onchange = use_callback(draft.setter(), |draft, setter| setter.set(draft));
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
                <ShareForm {shown} page={address} draft={Draft::clone(&draft)} {onchange} />
            </Dialog>
        }
    }
}
