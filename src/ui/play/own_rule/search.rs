//! Runs the user's rule in a worker, but only after a click.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{OwnRule, Trial};
use super::text;
use crate::ui::browser::use_worker;
use crate::worker::{Failure, Module, Request, Response};
use crate::worst::Level;

#[derive(Clone, PartialEq)]
pub enum SearchStatus {
    Idle,
    /// The search has come this many percent of its way.
    Running(u64),
    /// The script is at fault, or the worker has failed. This is the sentence that says why.
    Failed(String),
}

#[derive(Clone, PartialEq)]
pub struct RuleSearch {
    pub status: SearchStatus,
    /// Starts a search for the script that is in the editor now.
    pub start: Callback<()>,
    pub stop: Callback<()>,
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
    let last_click = use_state(|| None::<Click>);
    let set_click = |click: Option<Click>| {
        let last_click = last_click.setter();
        Callback::from(move |()| last_click.set(click.clone()))
    };
    let number = last_click.as_ref().map_or(0, |click| click.number + 1);
    let OwnRule { level, replacements, .. } = *rule;
    let start = set_click(Some(Click { number, source: rule.source.clone(), level, replacements }));
    let stop = set_click(None);

    let click =
        (*last_click).clone().filter(|click| click.level == level && click.replacements == replacements);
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
    let forget_click = stop.clone();
    use_effect_with(is_over, move |&is_over| {
        if is_over
            && let Some(Response::WorstCase(worst)) = response.as_deref()
            && let Some(Click { source, .. }) = click
        {
            onfound.emit(Rc::new(Trial { source, worst: worst.clone() }));
        }
        if is_over {
            forget_click.emit(());
        }
    });
    RuleSearch { status, start, stop }
}
