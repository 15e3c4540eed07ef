//! The root component. It owns the document, and connects it to the keyboard and the playback. On a site it
//! also saves the document, and in an element it reports to the page around it.

use std::rc::Rc;

use js_sys::Function;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::action::Action;
use super::document::Document;
use super::layout::PageLayout;
use super::saving::{Autosave, first_document, new_document, save_rule};
use super::shortcuts::run_shortcut;
use crate::ui::browser::{guard_focus, hash, is_motion_reduced, parent, use_keys, use_until_change};
use crate::ui::controls::{Playback, use_playback};
use crate::ui::explore::use_intro;
use crate::ui::play::{PlayAction, RuleEdit};
use crate::ui::run::Edit;

#[derive(Clone, PartialEq, Properties)]
pub struct AppProps {
    /// The attributes of a `<bin-stretch>` element, written as a link. Without them the app is a whole site,
    /// and owns the address and the keyboard.
    pub fragment: Option<AttrValue>,
    /// The address of the full page, without a fragment.
    pub page: AttrValue,
    /// Tells the page around an element of each step. `www/page.d.ts` has its arguments.
    pub onstep: Option<Function>,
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

impl Reducible for Document {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(self.after(action))
    }
}

/// The document, and the callback that every action goes through.
#[hook]
fn use_document(props: &AppProps) -> (UseReducerHandle<Document>, Callback<Action>) {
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
    use_until_change(send.clone(), move |send| {
        Option::as_ref(&autosave).map(|autosave| autosave.listen(send.clone()))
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
    let report = props.onstep.clone().map(|onstep| (onstep, document.link_to_full_page(&props.page)));
    use_effect_with(report, move |report| {
        if let Some((onstep, link)) = report {
            _ = onstep.call3(&JsValue::NULL, &step.into(), &count.into(), &link.into());
        }
    });
}
