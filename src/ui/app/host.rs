//! Holds the document. On a site it also saves the document, and in an element it reports to the page around
//! it.

use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::document::Document;
use super::root::AppProps;
use super::saving::{Autosave, first_document, new_document, save_rule};
use crate::ui::play::{PlayAction, RuleEdit};

/// What an element tells the page around it after each step or edit.
pub struct StepReport {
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
        Some(fragment) => new_document().opening(Action::OpenLink(fragment.to_string())),
        None => first_document(),
    });
    let is_site = props.fragment.is_none();
    let autosave = use_memo((), |()| {
        let store = store.clone();
        is_site.then(|| Autosave::new(Callback::from(move |()| current_document(&store))))
    });
    let send = {
        let store = store.clone();
        let autosave = Option::clone(&autosave);
        use_callback((), move |action, ()| dispatch(&store, autosave.as_ref(), action))
    };
    use_effect_with(send.clone(), move |send| {
        let listeners = Option::as_ref(&autosave).map(|autosave| autosave.listen(send.clone()));
        move || drop(listeners)
    });
    use_element_host(props, &store, &send);
    (store, send)
}

/// The document as it is now. A handle keeps every state alive that was read through it, so this reads through
/// a copy of the handle.
fn current_document(store: &UseReducerHandle<Document>) -> Document {
    Document::clone(&store.clone())
}

/// Applies an action, and has the result saved at once. An effect could come too late for that: Yew puts
/// effects off after a long drawing, and the page may be reloaded in between.
fn dispatch(store: &UseReducerHandle<Document>, autosave: Option<&Rc<Autosave>>, action: Action) {
    let before = current_document(store);
    let is_navigation = matches!(action, Action::OpenLink(_) | Action::ReturnTo { .. });
    let is_typing = matches!(action, Action::Play(PlayAction::EditRule(RuleEdit::Type(_))));
    store.dispatch(action);
    if is_typing {
        store.dispatch(save_rule(&before.play.own_rule, &current_document(store).play.own_rule));
    }
    match autosave {
        Some(autosave) if is_navigation => autosave.after_navigation(),
        Some(autosave) => autosave.after_action(&before),
        None => {}
    }
}

/// Opens an element's attributes again whenever they change, and reports each step to the page around the
/// element.
#[hook]
fn use_element_host(props: &AppProps, document: &Document, send: &Callback<Action>) {
    let opened = use_mut_ref(|| props.fragment.clone());
    let send = send.clone();
    use_effect_with(props.fragment.clone(), move |fragment| {
        let Some(link) = fragment else { return };
        let has_changed = opened.replace(fragment.clone()) != *fragment;
        if has_changed {
            send.emit(Action::OpenLink(link.to_string()));
        }
    });

    let (step, count) = document.progress();
    let link = props.fragment.as_ref().map(|_| document.fragment_with(&document.display.on_full_page()));
    let onstep = props.onstep.clone();
    use_effect_with(link, move |link| {
        if let Some(link) = link.clone() {
            onstep.emit(StepReport { step, count, link });
        }
    });
}
