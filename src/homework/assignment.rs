//! An assignment is a list of tasks and a seed. With a student's name, it gives that student's questions.

use unicode_normalization::UnicodeNormalization;

use super::fault::HomeworkFault;
use super::mark::POINTS;
use super::proof::ProofQuestion;
use super::question::{Question, Task};
use super::random::{Random, hash};
use crate::formats::{Link, write_keys};
use crate::model::Error;
use crate::online::proof::Budget;

pub const MOST_QUESTIONS: usize = 12;
/// The limit for a student's name, and for a seed.
pub const MOST_NAME_CHARS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    tasks: Vec<Task>,
    seed: String,
}

impl Assignment {
    pub fn new(tasks: Vec<Task>, seed: &str) -> Result<Self, Error> {
        if !(1..=MOST_QUESTIONS).contains(&tasks.len()) {
            return Err(HomeworkFault::CountOfQuestions.into());
        }
        if tasks.iter().filter(|task| task.is_rule()).count() > 1 {
            return Err(HomeworkFault::TwoRules.into());
        }
        if seed.chars().count() > MOST_NAME_CHARS {
            return Err(HomeworkFault::LongSeed.into());
        }
        Ok(Self { tasks, seed: seed.trim().into() })
    }

    pub fn read(link: &Link) -> Result<Self, Error> {
        let names = link.get("homework").ok_or(HomeworkFault::NotHomework)?;
        let names = names.split(',').map(str::trim).filter(|name| !name.is_empty());
        let task = |name: &str| Task::named(name).ok_or_else(|| HomeworkFault::UnknownTask(name.into()));
        Self::new(names.map(task).collect::<Result<_, _>>()?, link.get("seed").unwrap_or_default())
    }

    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    pub fn seed(&self) -> &str {
        &self.seed
    }

    pub fn most_points(&self) -> u32 {
        POINTS * self.tasks.len() as u32
    }

    /// The part of the assignment's link after the `#`.
    pub fn fragment(&self) -> String {
        write_keys(&self.keys())
    }

    pub(super) fn keys(&self) -> Vec<(&'static str, String)> {
        vec![("homework", self.names_of_tasks()), ("seed", self.seed.clone())]
    }

    pub(super) fn names_of_tasks(&self) -> String {
        self.tasks.iter().map(|task| task.name()).collect::<Vec<_>>().join(",")
    }

    /// A question depends on the seed, the name, its task, and how often that task has come before.
    pub fn questions(&self, student: &str) -> Vec<Question> {
        let name = plain_name(student);
        let question = |(place, &task): (usize, &Task)| {
            let repeats = self.tasks[..place].iter().filter(|&&earlier| earlier == task).count();
            let seed = hash(&[&self.seed, &name, task.name(), &repeats.to_string()]);
            Question::draw(task, &mut Random::new(seed))
        };
        self.tasks.iter().enumerate().map(question).collect()
    }
}

/// A name without what differs between two ways of typing it: capitals, spacing, and how accents are stored.
/// Some programs write a space in a link as `+`.
pub fn plain_name(student: &str) -> String {
    let name = student.nfkc().collect::<String>().to_lowercase().replace('+', " ");
    name.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A question that belongs to no assignment. The proof meets all three endings here.
pub fn practice(task: Task, seed: u64) -> Question {
    let random = &mut Random::new(seed);
    if task != Task::Proof {
        return Question::draw(task, random);
    }
    let ending = [Budget::Size, Budget::Value, Budget::Weight, Budget::Weight][random.among(0..=3) as usize];
    Question::Proof(ProofQuestion::draw(ending, random))
}
