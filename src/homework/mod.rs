//! Homework that differs for each student: making the questions, marking the answers, and the gradebook.
//!
//! An assignment is saved data. **The same link must give the same questions in every release,** so nothing may
//! change that decides how a question is drawn: not a constant, and not the order in which numbers are taken from
//! `random.rs`. Other questions need a new [`Task`].
//!
//! This module runs no scripts. The caller searches them, and hands the results to [`RuleGoal::mark_search`] or
//! [`Gradebook::record_search`].

// What the questions share.
mod answer;
mod draw;
mod mark;
mod question;
mod random;

// The five kinds of question.
mod breaking;
mod own_bins;
mod proof;
mod rule;
mod trace;
mod weigh;

// Setting, handing in and marking.
mod assignment;
mod gradebook;
mod submission;

pub use answer::{Answer, ProofAnswer, WeighAnswer, numbers_of};
pub use assignment::{Assignment, MOST_QUESTIONS, link_at, plain_name};
pub use gradebook::{Gradebook, GradedRow};
pub use mark::{Mark, POINTS};
pub use question::{Kind, Question, Task};
pub use rule::{RuleGoal, SEARCH_SECONDS, check_script};
pub use submission::Submission;

#[cfg(test)]
mod tests;
