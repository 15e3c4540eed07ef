//! The root: it owns the document, and joins it to the address, the keys and the host.

mod host;
mod shortcuts;
mod tabs;
mod view;

use std::rc::Rc;

use yew::prelude::*;

pub use self::host::Progress;
use self::host::use_document;
use self::shortcuts::obey;
use self::view::View;
use crate::ui::browser::{guard_focus, hash, is_motion_reduced, parent};
use crate::ui::hooks::{Playback, use_intro, use_keys, use_playback};
use crate::ui::store::{Action, Document, Edit};

#[derive(PartialEq, Properties)]
pub struct AppProps {
    /// The attributes of an element, as a link. Without them the app is a site, which has the address and the keys.
    pub fragment: Option<AttrValue>,
    /// The address of the full page, without a fragment.
    pub page: AttrValue,
    pub onstep: Callback<Progress>,
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let is_site = props.fragment.is_none();
    let wants_intro =
        use_memo((), |()| is_site && hash().is_empty() && parent().is_none() && !is_motion_reduced());
    let (store, send) = use_document(props);
    let root = use_node_ref();
    use_effect_with(root.clone(), |root| {
        let listeners = root.cast().map(|root| guard_focus(&root));
        move || drop(listeners)
    });

    let run = store.workspace().map(|workspace| &workspace.run);
    let playback = use_playback(run, send.reform(|moment| Action::Edit(Edit::Seek(moment))));
    let onshortcut = {
        let (store, send, toggle_play) = (store.clone(), send.clone(), playback.toggle.clone());
        Callback::from(move |shortcut| obey(shortcut, &store, &send, &toggle_play))
    };
    use_keys(&root, is_site, onshortcut);

    let (document, playback) = match use_intro(&store.explore.run, *wants_intro) {
        Some((moment, tempo)) => (
            store.after(Action::Edit(Edit::Seek(moment))),
            Playback { is_intro: true, tempo, toggle: Callback::noop(), ..playback },
        ),
        None => (Document::clone(&store), playback),
    };
    html! { <View document={Rc::new(document)} address={&props.page} {root} {playback} {send} {is_site} /> }
}
