//! The root: it owns the document, and joins it to the address, the keys and the host.

mod host;
mod shortcuts;
mod tabs;
mod view;

use std::rc::Rc;

use yew::prelude::*;

pub use self::host::Progress;
use self::host::use_host;
use self::shortcuts::obey;
use self::view::View;
use crate::ui::hooks::{use_keys, use_playback};
use crate::ui::store::{Action, Document, Edit};

#[derive(PartialEq, Properties)]
pub struct AppProps {
    /// The state to open. It is opened again whenever it changes.
    pub fragment: AttrValue,
    /// The address of the full page, without a fragment.
    pub page: AttrValue,
    /// The app has the page to itself, with its address and its keys.
    pub is_site: bool,
    pub onstep: Callback<Progress>,
}

impl Reducible for Document {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(self.after(action))
    }
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let store = use_reducer(|| Document::new(&props.fragment));
    let send = use_callback(store.dispatcher(), |action, dispatcher| dispatcher.dispatch(action));
    let document = Rc::new(Document::clone(&store));
    let root = use_node_ref();
    use_host(props, &store);

    let run = document.workspace().map(|workspace| &workspace.run);
    let playback = use_playback(run, send.reform(|step| Action::Edit(Edit::Seek(step))));
    let toggle_play = playback.toggle.clone();
    use_keys(&root, props.is_site, Callback::from(move |shortcut| obey(shortcut, &store, &toggle_play)));
    html! { <View {document} address={&props.page} {root} {playback} {send} /> }
}
