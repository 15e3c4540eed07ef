//! What can be wrong with an assignment or with what a student hands in.

use super::assignment::{MOST_NAME_CHARS, MOST_QUESTIONS};
use super::breaking::MOST_ANSWER_CHARS;
use super::question::Task;
use super::rule::MOST_SCRIPT_BYTES;
use crate::model::{Error, quoted};

#[derive(Debug, thiserror::Error)]
pub enum HomeworkFault {
    #[error("The link is not homework: it has no key “homework”.")]
    NotHomework,
    #[error("There is no question {}. The questions are {}.", quoted(.0), Task::ALL.map(Task::name).join(", "))]
    UnknownTask(String),
    #[error("An assignment has from 1 to {MOST_QUESTIONS} questions.")]
    CountOfQuestions,
    #[error("An assignment has at most one question that asks for a rule.")]
    TwoRules,
    #[error("The seed is too long: the limit is {MOST_NAME_CHARS} characters.")]
    LongSeed,
    #[error("The student's name is missing.")]
    NoName,
    #[error("The name is too long: the limit is {MOST_NAME_CHARS} characters.")]
    LongName,
    #[error("The answers were cut short or changed, or they belong to another name or assignment.")]
    DamagedAnswers,
    #[error(
        "These are too many items for an answer, which is written in at most {MOST_ANSWER_CHARS} characters."
    )]
    LongItems,
    #[error("The rule is too long for an answer: the limit is {MOST_SCRIPT_BYTES} characters of plain text.")]
    LongScript,
}

impl From<HomeworkFault> for Error {
    fn from(fault: HomeworkFault) -> Self {
        Self::new(fault)
    }
}
