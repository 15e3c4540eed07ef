//! Marks the students' rules one after the other in the worker, with progress and a way to stop.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::homework::{Gradebook, SEARCH_SECONDS};
use crate::ui::browser::{use_until_change, use_value};
use crate::ui::controls::{Button, error_message};
use crate::ui::homework::search::{Search, use_search};
use crate::ui::words::Plain;

/// Records each rule's mark in the gradebook. Returns whether that is going on, and the controls for it.
#[hook]
pub fn use_rule_marking(gradebook: &Rc<RefCell<Gradebook>>) -> (bool, Html) {
    let scripts = use_memo((), |()| gradebook.borrow().scripts());
    let (done, set_done) = use_value(0);
    let (is_running, set_running) = use_value(true);
    let search = use_search(scripts.get(done).filter(|_| is_running).cloned());

    // One slow script must not hold up the class. It is left without a mark, and its row says so.
    let is_searching = matches!(search, Search::Running(_));
    let give_up = set_done.clone();
    use_until_change((done, is_searching), move |_| {
        is_searching.then(|| Timeout::new(SEARCH_SECONDS * 1000, move || give_up.emit(done + 1)))
    });
    let gradebook = gradebook.clone();
    use_effect_with((done, search.clone()), move |(_, search)| {
        if let Search::Over(result) = search {
            gradebook.borrow_mut().record_search(done, result);
            set_done.emit(done + 1);
        }
    });

    let controls = html! {
        if done < scripts.len() {
            <div class="row">
                <Plain text={format!("{} of {} different rules have run.", done, scripts.len())} />
                <progress aria-label="Rules" max={scripts.len().to_string()} value={done.to_string()} />
                <Button label={if is_running { "Stop" } else { "Go on" }} onclick={set_running.reform(move |()| !is_running)} />
            </div>
            if let Search::Unavailable(reason) = search { { error_message(reason) } }
        }
    };
    (is_running && done < scripts.len(), controls)
}
