//! What a student hands in: a link with the assignment, the name and the answers. It never holds a score.
//!
//! The key `answers` has a `/` after each answer, and ends in a checksum of all the rest. The checksum reveals a link
//! that was cut or edited. It is no secret, so it does not stop a forger.

use super::answer::Answer;
use super::assignment::{Assignment, MOST_NAME_CHARS, plain_name};
use super::fault::HomeworkFault;
use super::question::Question;
use super::random::hash;
use crate::formats::{Link, write_keys};
use crate::model::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub assignment: Assignment,
    pub student: String,
    /// There is an entry for each task.
    pub answers: Vec<Option<Answer>>,
}

impl Submission {
    /// A student who has answered nothing yet.
    pub fn new(assignment: Assignment, student: &str) -> Result<Self, Error> {
        if student.chars().count() > MOST_NAME_CHARS {
            return Err(HomeworkFault::LongName.into());
        }
        if plain_name(student).is_empty() {
            return Err(HomeworkFault::NoName.into());
        }
        let answers = vec![None; assignment.tasks().len()];
        Ok(Self { assignment, student: student.trim().into(), answers })
    }

    pub fn read(link: &Link) -> Result<Self, Error> {
        let submission = Self::new(Assignment::read(link)?, link.get("student").unwrap_or_default())?;
        submission.with_answers(link.get("answers").unwrap_or_default())
    }

    /// The part of the link after the `#`.
    pub fn fragment(&self) -> String {
        let mut keys = self.assignment.keys();
        keys.extend([("student", self.student.clone()), ("answers", self.answers_text())]);
        write_keys(&keys)
    }

    /// The answers in under 4,096 characters of ASCII.
    pub fn answers_text(&self) -> String {
        let written = |answer: &Option<Answer>| answer.as_ref().map(Answer::write).unwrap_or_default() + "/";
        let answers: String = self.answers.iter().map(written).collect();
        format!("{answers}{}", self.checksum(&answers))
    }

    /// Reads what [`Self::answers_text`] has written. An empty text holds no answers.
    pub fn with_answers(self, text: &str) -> Result<Self, Error> {
        if text.is_empty() {
            return Ok(self);
        }
        let answers = self.read_answers(text).ok_or(HomeworkFault::DamagedAnswers)?;
        Ok(Self { answers, ..self })
    }

    pub fn questions(&self) -> Vec<Question> {
        self.assignment.questions(&self.student)
    }

    fn read_answers(&self, text: &str) -> Option<Vec<Option<Answer>>> {
        let (answers, checksum) = text.split_at(text.rfind('/')? + 1);
        let tasks = self.assignment.tasks();
        if checksum != self.checksum(answers) || answers.matches('/').count() != tasks.len() {
            return None;
        }
        let read = |(&task, text): (_, &str)| match text {
            "" => Some(None),
            _ => Answer::read(task, text).map(Some),
        };
        tasks.iter().zip(answers.split('/')).map(read).collect()
    }

    fn checksum(&self, answers: &str) -> String {
        let tasks = self.assignment.names_of_tasks();
        format!("{:08x}", hash(&[&tasks, self.assignment.seed(), &plain_name(&self.student), answers]) as u32)
    }
}
