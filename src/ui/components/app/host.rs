//! Keeps the document in step with the address of a site, or with the host of an element.

use std::rc::Rc;

use yew::prelude::*;

use super::AppProps;
use crate::ui::hooks::{Fragment, use_address};
use crate::ui::store::{Action, Document};

/// What an embedded copy tells its host after each step or edit.
pub struct Progress {
    pub step: usize,
    pub count: usize,
    /// The fragment that opens this state on the full page.
    pub link: String,
}

#[hook]
pub fn use_host(props: &AppProps, store: &UseReducerHandle<Document>) {
    let onopen = store.dispatcher();
    let onopen = Callback::from(move |fragment| onopen.dispatch(Action::OpenLink(fragment)));
    let (step, count) = store.progress();
    let (for_revision, for_link) = (store.clone(), store.clone());
    let fragment = Fragment {
        items: count,
        revision: Rc::new(move || for_revision.revision),
        link: Rc::new(move || for_link.fragment()),
    };
    use_address(props.is_site, fragment, onopen.clone());

    let opened = use_mut_ref(|| props.fragment.clone());
    use_effect_with(props.fragment.clone(), move |fragment| {
        if opened.replace(fragment.clone()) != *fragment {
            onopen.emit(fragment.to_string());
        }
    });

    let link = (!props.is_site).then(|| store.fragment_with(&store.display.on_full_page()));
    let onstep = props.onstep.clone();
    use_effect_with(link, move |link| {
        link.iter().for_each(|link| onstep.emit(Progress { step, count, link: link.clone() }))
    });
}
