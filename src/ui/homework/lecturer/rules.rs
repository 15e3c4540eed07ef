//! Marks the students' rules one after the other in the worker, with progress and a way to stop.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::homework::{Gradebook, SEARCH_SECONDS};
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::search::{Search, use_search};
use crate::ui::words::Plain;

/// Records each rule's mark in the gradebook. Returns whether that is going on, and the controls for it.
#[hook]
pub fn use_rule_marking(gradebook: &Rc<RefCell<Gradebook>>) -> (bool, Html) {
    let scripts = use_memo((), |()| gradebook.borrow().scripts());
    let level = gradebook.borrow().rule_question().map(|question| question.level);
    let done = use_state(|| 0);
    let is_stopped = use_state(|| false);
    let script = scripts.get(*done).filter(|_| !*is_stopped).cloned();
    let search = use_search(script.clone().zip(level));

    let go_on = {
        let done = done.clone();
        Callback::from(move |()| done.set(*done + 1))
    };
    // One slow script must not hold up the class. It is left without a mark, and its row says so.
    let is_searching = matches!(search, Search::Running(_));
    let give_up = go_on.clone();
    use_effect_with((*done, is_searching), move |_| {
        let timer =
            is_searching.then(|| Timeout::new(SEARCH_SECONDS as u32 * 1000, move || give_up.emit(())));
        move || drop(timer)
    });
    let gradebook = gradebook.clone();
    use_effect_with((script.clone(), search.clone()), move |searched| {
        if let (Some(script), Search::Over(result)) = searched {
            gradebook.borrow_mut().record_search(script, result);
            go_on.emit(());
        }
    });

    let is_running = script.is_some();
    let controls = html! {
        if *done < scripts.len() {
            <div class="row">
                <Plain text={format!("{} of {} different rules have run.", *done, scripts.len())} />
                <progress aria-label="Rules" max={scripts.len().to_string()} value={done.to_string()} />
                <Button label={if is_running { "Stop" } else { "Go on" }} onclick={Callback::from(move |()| is_stopped.set(is_running))} />
            </div>
            if let Search::Unavailable(reason) = search { { error_message(reason) } }
        }
    };
    (is_running, controls)
}
