//! What the module `script` does: find the worst case of a student's rule.

use std::cell::RefCell;
use std::time::Duration;

use super::Response;
use crate::model::{Effort, Error};
use crate::script::Script;
use crate::worst::{Level, MEMORY, WorstSearch};

const REPORT_EVERY: Duration = Duration::from_millis(100);

struct UnfinishedSearch {
    source: String,
    level: Level,
    script: Script,
    search: WorstSearch,
}

thread_local! {
    /// The search waits here from one slice of time to the next.
    static UNFINISHED: RefCell<Option<UnfinishedSearch>> = const { RefCell::new(None) };
}

/// Searches for one slice of time. `None` means that the search needs another slice.
pub fn find_worst_case(
    source: String,
    level: Level,
    slice: Duration,
    report: &mut dyn FnMut(Response),
) -> Option<Response> {
    match search_on(source, level, slice.min(REPORT_EVERY)) {
        Err(error) => Some(Response::BadScript(error)),
        Ok(UnfinishedSearch { search, .. }) if search.is_over() => {
            Some(Response::WorstCase(search.worst_so_far()))
        }
        Ok(unfinished) => {
            report(Response::Searching(unfinished.search.percent_done() as u64));
            UNFINISHED.set(Some(unfinished));
            None
        }
    }
}

/// Takes up the waiting search if it is for the same request, and otherwise begins a new one.
fn search_on(source: String, level: Level, time: Duration) -> Result<UnfinishedSearch, Error> {
    let mut current = match UNFINISHED.take() {
        Some(waiting) if waiting.source == source && waiting.level == level => waiting,
        _ => {
            let script = Script::compile(&source, level.capacity())?;
            UnfinishedSearch { source, level, script, search: WorstSearch::new(level, MEMORY) }
        }
    };
    current.search.run(&mut |size, loads| current.script.place(size, loads), &mut Effort::of_time(time))?;
    Ok(current)
}
