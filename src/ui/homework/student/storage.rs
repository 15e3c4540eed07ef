//! What the browser keeps of an assignment: each student's answers, and the name that was used last.
//!
//! The keys and values are saved data, which later releases must read. See `docs/teaching.md`.

use crate::homework::{Assignment, Submission, plain_name};
use crate::ui::browser::LocalStorage;

/// Both kinds of key are lists in JSON, so that no seed can run into a name.
fn key(assignment: &Assignment, student: Option<&str>) -> String {
    let parts =
        [Some(assignment.names_of_tasks()), Some(assignment.seed().to_owned()), student.map(plain_name)];
    format!("binstretch-homework {}", serde_json::Value::from_iter(parts.into_iter().flatten()))
}

pub fn key_of_work(submission: &Submission) -> String {
    key(&submission.assignment, Some(&submission.student))
}

/// The same student's work on the same assignment, as this browser has it.
pub fn kept_work(submission: &Submission) -> Option<Submission> {
    let answers = LocalStorage::get(&key_of_work(submission))?;
    submission.clone().with_answers(&answers).ok()
}

pub fn last_name(assignment: &Assignment) -> Option<String> {
    LocalStorage::get(&key(assignment, None))
}

pub fn keep_name(submission: &Submission) {
    LocalStorage::set(&key(&submission.assignment, None), &submission.student);
}
