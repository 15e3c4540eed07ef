//! What a student hands in: a link with the assignment, the name and the answers. It never holds a score.
//!
//! The key `answers` has a `/` after each answer, and ends in a checksum of all the rest. The checksum reveals a link
//! that was cut or edited. It is no secret, so it does not stop a forger.

use super::answer::Answer;
use super::assignment::{Assignment, check_length, plain_name};
use super::mark::Mark;
use super::question::Question;
use super::random::hash;
use crate::formats::{Link, write_keys};
use crate::model::Error;
use crate::worst::Level;

const DAMAGED: &str = "The answers were cut short or changed, or they belong to another name or assignment.";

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
        check_length("name", student)?;
        if plain_name(student).is_empty() {
            return Err(Error::new("The student's name is missing."));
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
        let answers = self.read_answers(text).ok_or_else(|| Error::new(DAMAGED))?;
        Ok(Self { answers, ..self })
    }

    pub fn questions(&self) -> Vec<Question> {
        self.assignment.questions(&self.student)
    }

    pub fn marks(&self) -> Vec<Mark> {
        let answered = self.questions().into_iter().zip(&self.answers);
        answered.map(|(question, answer)| question.mark(answer.as_ref())).collect()
    }

    /// The same student with the solution as the answer to each question.
    pub fn solved(self) -> Self {
        let answers = self.questions().into_iter().map(|question| Some(question.solution)).collect();
        Self { answers, ..self }
    }

    /// The student's script and its level, if there is one to search.
    pub fn script(&self) -> Option<(String, Level)> {
        let (place, goal) = self.assignment.rule()?;
        match &self.answers[place] {
            Some(Answer::Rule(source)) if !source.trim().is_empty() => Some((source.clone(), goal.level)),
            _ => None,
        }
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
