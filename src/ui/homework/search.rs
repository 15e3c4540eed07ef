//! Has the worker find the worst case of a student's rule.

use yew::prelude::*;

use crate::model::Error;
use crate::ui::browser::use_worker;
use crate::worker::{Failure, Module, Request, Response};
use crate::worst::{Level, WorstCase};

#[derive(Clone, PartialEq)]
pub enum Search {
    Idle,
    /// The search has come this many percent of its way.
    Running(u64),
    /// An error here is the script's fault.
    Over(Result<WorstCase, Error>),
    /// The page cannot search at present. That says nothing about the script, so it must never cost points.
    Unavailable(String),
}

/// The state of the search for this script on this level. Another script, or none, ends that search.
#[hook]
pub fn use_search(wanted: Option<(String, Level)>) -> Search {
    let request = wanted.clone().map(|(source, level)| Request::WorstCase { source, level });
    let response = use_worker(Module::Script, wanted.clone(), || request);
    match response.as_deref() {
        None if wanted.is_none() => Search::Idle,
        Some(Response::Searching(percent)) => Search::Running(*percent),
        Some(Response::WorstCase(worst)) => Search::Over(Ok(worst.clone())),
        Some(Response::BadScript(error)) => Search::Over(Err(error.clone())),
        Some(Response::Failed(failure @ (Failure::Download | Failure::Outdated | Failure::NoWorker))) => {
            Search::Unavailable(failure.to_string())
        }
        // Nobody knows whose fault a crash is, so it counts as a search that did not finish.
        Some(Response::Failed(Failure::Crash)) => Search::Over(Ok(WorstCase::default())),
        Some(Response::Failed(failure)) => Search::Over(Err(Error::new(failure))),
        _ => Search::Running(0),
    }
}
