//! Runs the user's rule in a worker, but only after a click, and shows how that search is going.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{OwnRule, Trial};
use super::text;
use crate::ui::browser::{reveal, use_value, use_worker};
use crate::ui::controls::{Button, error_message};
use crate::ui::words::{Prose, use_page};
use crate::worker::{Failure, Module, Request, Response};
use crate::worst::Level;

#[derive(Clone, PartialEq)]
enum SearchStatus {
    Idle,
    /// The search has come this many percent of its way.
    Running(u64),
    /// The script is at fault, or the worker has failed. This is the sentence that says why.
    Failed(String),
}

#[derive(Clone, PartialEq)]
pub struct RuleSearch {
    status: SearchStatus,
    /// Starts a search for the script that is in the editor now.
    pub start: Callback<()>,
    stop: Callback<()>,
}

/// What the user has asked for. `number` tells two clicks on the same script apart.
#[derive(Clone, PartialEq)]
struct Click {
    number: usize,
    source: String,
    level: Level,
    replacements: usize,
}

/// `onfound` gets the result. The user may go on typing during a search, but another level or another script
/// ends the search, and takes its error away.
#[hook]
pub fn use_rule_search(rule: &OwnRule, onfound: Callback<Rc<Trial>>) -> RuleSearch {
    let (last_click, set_click) = use_value(None::<Click>);
    let number = last_click.as_ref().map_or(0, |click| click.number + 1);
    let OwnRule { level, replacements, .. } = *rule;
    let next_click = Click { number, source: rule.source.clone(), level, replacements };
    let start = set_click.reform(move |()| Some(next_click.clone()));
    let stop = set_click.reform(|()| None);

    let click = last_click.clone().filter(|click| click.level == level && click.replacements == replacements);
    let request = click.clone().map(|Click { source, level, .. }| Request::WorstCase { source, level });
    let response = use_worker(Module::Script, click.clone(), || request);
    let status = match response.as_deref() {
        None if click.is_some() => SearchStatus::Running(0),
        Some(Response::WorstCase(worst)) if !worst.complete => SearchStatus::Failed(text::unfinished()),
        None | Some(Response::WorstCase(_)) => SearchStatus::Idle,
        Some(Response::Searching(percent)) => SearchStatus::Running(*percent),
        Some(Response::BadScript(error)) => SearchStatus::Failed(error.to_string()),
        Some(Response::Failed(failure)) => SearchStatus::Failed(failure.to_string()),
        Some(_) => SearchStatus::Failed(Failure::Crash.to_string()),
    };

    // A click is forgotten once its search is over, so that nothing can start the script again by itself.
    let is_over = last_click.is_some() && matches!(status, SearchStatus::Idle);
    use_effect_with(is_over, move |&is_over| {
        if is_over {
            if let (Some(Response::WorstCase(worst)), Some(click)) = (response.as_deref(), click) {
                onfound.emit(Rc::new(Trial { source: click.source, worst: worst.clone() }));
            }
            set_click.emit(None);
        }
    });
    RuleSearch { status, start, stop }
}

#[derive(PartialEq, Properties)]
pub struct RunRowProps {
    pub search: RuleSearch,
    /// The result for the script that is in the editor.
    pub trial: Option<Rc<Trial>>,
}

/// The button that runs or stops the search, with its progress.
///
/// On a phone the cards are far below the button, so the result stands here too, and an error is scrolled into view.
#[component]
pub fn RunRow(RunRowProps { search: RuleSearch { status, start, stop }, trial }: &RunRowProps) -> Html {
    let node = use_node_ref();
    let owns_window = use_page().owns_window;
    let has_started = *status != SearchStatus::Idle;
    let has_failed = matches!(status, SearchStatus::Failed(_));
    use_effect_with((has_started, has_failed, node.clone()), move |(has_started, _, node)| {
        node.cast().filter(|_| owns_window && *has_started).into_iter().for_each(reveal);
    });
    let (label, onclick) = match status {
        SearchStatus::Running(_) => ("Stop", stop),
        _ => ("Find the worst case", start),
    };
    html! {
        <div ref={node} class="run-row">
            <div class="row">
                <Button {label} class="primary" {onclick} />
                if let SearchStatus::Running(percent) = status {
                    <progress aria-label="Searching" max="100" value={percent.to_string()} />
                } else if let Some(trial) = trial.as_ref().filter(|_| !has_failed) {
                    <span class="short-verdict"><Prose text={text::short_verdict(&trial.worst)} /></span>
                }
            </div>
            if let SearchStatus::Failed(sentence) = status { { error_message(sentence.clone()) } }
        </div>
    }
}
