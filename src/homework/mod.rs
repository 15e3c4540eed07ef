//! Homework that differs for each student: making the questions, marking the answers, and the gradebook.
//!
//! An assignment is saved data. **The same link must give the same questions in every release,** so nothing may
//! change that decides how a question is drawn: not a constant, and not the order in which numbers are taken from
//! `random.rs`. Other questions need a new [`Task`].
//!
//! This module runs no scripts. The caller searches them, and hands the results to [`RuleQuestion::mark_search`] or
//! [`Gradebook::record_search`].

// What the questions share.
mod answer;
mod draw;
mod mark;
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
mod fault;
mod gradebook;
mod question;
mod submission;

pub use answer::{Answer, ProofAnswer, WeighAnswer};
pub use assignment::{Assignment, MOST_QUESTIONS, plain_name, practice};
pub use breaking::BreakQuestion;
pub use gradebook::{Gradebook, GradedRow};
pub use mark::{Mark, POINTS};
pub use proof::ProofQuestion;
pub use question::{Question, Task};
pub use rule::{RuleQuestion, SEARCH_SECONDS};
pub use submission::Submission;
pub use trace::TraceQuestion;
pub use weigh::WeighQuestion;

#[cfg(test)]
mod tests;
