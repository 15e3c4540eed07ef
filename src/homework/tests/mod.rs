mod frozen;
mod gradebook;
#[path = "../../../tests/core/linear.rs"]
mod linear;
mod links;
mod marking;
mod oracle;
mod questions;

use super::{Assignment, Question, Submission};
use crate::formats::Link;

fn assignment(keys: &str) -> Assignment {
    Assignment::read(&Link::read(keys).unwrap()).unwrap()
}

fn question(task: &str, student: &str) -> Question {
    assignment(&format!("homework={task}&seed=test")).questions(student).remove(0)
}

/// A student who has answered every question as its solution does.
fn solved(assignment: &Assignment, student: &str) -> Submission {
    Submission::new(assignment.clone(), student).unwrap().solved()
}
