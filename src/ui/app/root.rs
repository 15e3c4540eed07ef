//! The root component. It owns the document, and connects it to the address, the keyboard and the playback.

use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::Document;
use super::host::{StepReport, use_document};
use super::layout::PageLayout;
use super::shortcuts::run_shortcut;
use crate::ui::browser::{guard_focus, hash, is_motion_reduced, parent, use_keys, use_until_change};
use crate::ui::controls::{Playback, use_playback};
use crate::ui::explore::use_intro;
use crate::ui::run::Edit;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    /// The attributes of a `<bin-stretch>` element, written as a link. Without them the app is a whole site,
    /// and owns the address and the keyboard.
    pub fragment: Option<AttrValue>,
    /// The address of the full page, without a fragment.
    pub page: AttrValue,
    /// Tells the page around an element of each step.
    pub onstep: Callback<StepReport>,
}

/// The whole demo, as a site or as an element in another page.
#[component]
pub fn App(props: &AppProps) -> Html {
    let is_site = props.fragment.is_none();
    let wants_intro =
        use_memo((), |()| is_site && hash().is_empty() && parent().is_none() && !is_motion_reduced());
    let (store, send) = use_document(props);
    let root = use_node_ref();
    use_until_change(root.clone(), |root| root.cast().map(|root| guard_focus(&root)));

    let run = store.workspace().map(|workspace| &workspace.run);
    let playback = use_playback(run, send.reform(|moment| Action::edit(Edit::Seek(moment))));
    let onshortcut = {
        let store = store.clone();
        let send = send.clone();
        let toggle_play = playback.toggle.clone();
        Callback::from(move |shortcut| run_shortcut(shortcut, &store, &send, &toggle_play))
    };
    use_keys(&root, is_site, onshortcut);

    // While the opening example plays itself, an earlier moment is drawn, but the stored document stays as it
    // is.
    let (document, playback) = match use_intro(&store.explore.run, *wants_intro) {
        Some((moment, speed_percent)) => (
            store.after(Action::edit(Edit::Seek(moment))),
            Playback { is_intro: true, speed_percent, toggle: Callback::noop(), ..playback },
        ),
        None => (Document::clone(&store), playback),
    };
    html! { <PageLayout document={Rc::new(document)} address={&props.page} {root} {playback} {send} {is_site} /> }
}
