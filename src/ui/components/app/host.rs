//! Holds the document, and keeps it in step with the browser on a site, or with the host of an element.

use std::rc::Rc;

use yew::prelude::*;

use super::AppProps;
use crate::ui::browser::{Keeper, first_document};
use crate::ui::store::{Action, Document};

/// What an embedded copy tells its host after each step or edit.
pub struct Progress {
    pub step: usize,
    pub count: usize,
    /// The fragment that opens this state on the full page.
    pub link: String,
}

impl Reducible for Document {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(self.after(action))
    }
}

/// The document, and the callback that every action goes through.
#[hook]
pub fn use_document(props: &AppProps) -> (UseReducerHandle<Document>, Callback<Action>) {
    let store = use_reducer(|| match &props.fragment {
        Some(fragment) => Document::opened_by(Action::OpenLink(fragment.to_string())),
        None => first_document(),
    });
    let is_site = props.fragment.is_none();
    let keeper = use_memo((), |()| {
        let store = store.clone();
        is_site.then(|| Keeper::new(Callback::from(move |()| latest(&store))))
    });
    let send = {
        let (store, keeper) = (store.clone(), Option::clone(&keeper));
        use_callback((), move |action, ()| dispatch(&store, keeper.as_ref(), action))
    };
    use_effect_with(send.clone(), move |send| {
        let listeners = Option::as_ref(&keeper).map(|keeper| keeper.listen(send.clone()));
        move || drop(listeners)
    });
    use_element_host(props, &store, &send);
    (store, send)
}

/// A handle keeps every state alive that was read through it, so this reads through a copy of the handle.
fn latest(store: &UseReducerHandle<Document>) -> Document {
    Document::clone(&store.clone())
}

/// The keeper hears of an action at once. An effect could come too late, because Yew puts effects off after a long
/// draw, and the page may be reloaded in that gap.
fn dispatch(store: &UseReducerHandle<Document>, keeper: Option<&Rc<Keeper>>, action: Action) {
    let before = latest(store);
    let is_navigation = matches!(action, Action::OpenLink(_) | Action::ReturnTo { .. });
    store.dispatch(action);
    match keeper {
        Some(keeper) if is_navigation => keeper.arrive(),
        Some(keeper) => keeper.follow(&before),
        None => {}
    }
}

/// An element opens its attributes again whenever they change, and reports each step to its host.
#[hook]
fn use_element_host(props: &AppProps, document: &Document, send: &Callback<Action>) {
    let opened = use_mut_ref(|| props.fragment.clone());
    let send = send.clone();
    use_effect_with(props.fragment.clone(), move |fragment| {
        if let Some(changed) = fragment.as_ref().filter(|_| opened.replace(fragment.clone()) != *fragment) {
            send.emit(Action::OpenLink(changed.to_string()));
        }
    });

    let (step, count) = document.progress();
    let link = props.fragment.as_ref().map(|_| document.fragment_with(&document.display.on_full_page()));
    let onstep = props.onstep.clone();
    use_effect_with(link, move |link| {
        if let Some(link) = link.clone() {
            onstep.emit(Progress { step, count, link });
        }
    });
}
