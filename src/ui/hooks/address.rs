//! Keeps the state and the address in step.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

pub use crate::ui::browser::Fragment;
use crate::ui::browser::{AddressWriter, current_fragment};

/// If `is_owner`, writes `fragment` to the address a moment after it changes, and hands the user's edits of the
/// address to `onopen`.
#[hook]
pub fn use_address(is_owner: bool, fragment: Fragment, onopen: Callback<String>) {
    let writer = use_memo((), |()| AddressWriter::new(fragment.clone()));
    let latest_onopen = use_mut_ref(Callback::noop);
    latest_onopen.replace(onopen);

    let drawn_revision = use_mut_ref(|| 0);
    let follower = writer.clone();
    use_effect(move || {
        if is_owner {
            let revision = (fragment.revision)();
            follower.follow(fragment, drawn_revision.replace(revision) != revision);
        }
    });

    use_effect_with(is_owner, move |is_owner| {
        let listeners = is_owner.then(|| {
            let leaver = writer.clone();
            let onleave = EventListener::new(&window(), "beforeunload", move |_| leaver.leave());
            let onedit = EventListener::new(&window(), "hashchange", move |_| {
                writer.accept_edit();
                let onopen = latest_onopen.borrow().clone();
                onopen.emit(current_fragment());
            });
            [onleave, onedit]
        });
        move || drop(listeners)
    });
}
