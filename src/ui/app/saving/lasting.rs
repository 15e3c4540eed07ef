//! What outlives the browser's tab: the finished tasks, the place in the article, and the user's rules.

use crate::formats::{Link, write_record};
use crate::ui::app::action::Action;
use crate::ui::app::document::Document;
use crate::ui::browser::{FinishedTasks, LocalStorage};
use crate::ui::learn::ReadingPosition;
use crate::ui::play::{KeptRules, OwnRule};

const FINISHED_KEY: &str = "binstretch-finished";
const PLACE_KEY: &str = "binstretch-place";
const RULES_KEY: &str = "binstretch-rules";

/// A document for a new tab or element, which goes on from the user's last rule.
pub fn new_document() -> Document {
    let mut document = with_lasting_work(Document::blank());
    document.own_rule_mut().resume_newest();
    document
}

/// Adds the rules that the browser has kept, and notes whether it can keep any.
pub fn with_lasting_work(mut document: Document) -> Document {
    document.can_keep = LocalStorage::works();
    document.own_rule_mut().offer(load_rules());
    document
}

fn load_rules() -> KeptRules {
    KeptRules(LocalStorage::get(RULES_KEY).unwrap_or_default().into())
}

/// Saves what the user has just typed. The action that this returns tells the document how that went.
pub fn save_rule(before: &OwnRule, now: &OwnRule) -> Action {
    let rules = load_rules().after_edit(before, now);
    let is_kept = LocalStorage::set(RULES_KEY, &rules.0);
    Action::RulesSaved { rules, is_kept }
}

pub fn load_place() -> Option<ReadingPosition> {
    ReadingPosition::read(&Link::read(&LocalStorage::get(PLACE_KEY)?).ok()?)
}

pub fn save_place(place: Option<ReadingPosition>) {
    replace(PLACE_KEY, place.map(|place| write_record(&[place.key()])));
}

pub fn load_finished() -> FinishedTasks {
    FinishedTasks::read(&LocalStorage::get(FINISHED_KEY).unwrap_or_default())
}

/// Adds to what other browser tabs have saved. Only a reset, which leaves nothing finished, takes anything away.
pub fn save_finished(finished: &FinishedTasks) {
    replace(FINISHED_KEY, (!finished.is_empty()).then(|| load_finished().joined(finished).write()));
}

/// Sets or removes a value, unless a later release has written it.
fn replace(key: &str, value: Option<String>) {
    if LocalStorage::get(key).is_some_and(|stored| Link::is_newer(&stored)) {
        return;
    }
    match value {
        Some(value) => _ = LocalStorage::set(key, &value),
        None => LocalStorage::remove(key),
    }
}
