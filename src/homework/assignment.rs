//! An assignment is a list of tasks and a seed. With a student's name, it gives that student's questions.

use unicode_normalization::UnicodeNormalization;

use super::answer::joined;
use super::mark::POINTS;
use super::question::{Question, Task};
use super::random::{Random, hash};
use super::rule::RuleGoal;
use crate::formats::{Link, write_keys};
use crate::model::{Error, quoted};

pub const MOST_QUESTIONS: usize = 12;
/// The limit for a student's name, and for a seed.
const MOST_NAME_CHARS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    tasks: Vec<Task>,
    seed: String,
}

impl Assignment {
    pub fn new(tasks: Vec<Task>, seed: &str) -> Result<Self, Error> {
        if !(1..=MOST_QUESTIONS).contains(&tasks.len()) {
            return Err(Error::new(format!("An assignment has from 1 to {MOST_QUESTIONS} questions.")));
        }
        if tasks.iter().filter(|task| task.is_rule()).count() > 1 {
            return Err(Error::new("An assignment has at most one question that asks for a rule."));
        }
        check_length("seed", seed)?;
        Ok(Self { tasks, seed: seed.trim().into() })
    }

    pub fn read(link: &Link) -> Result<Self, Error> {
        let not_homework = || Error::new("The link is not homework: it has no key “homework”.");
        let names = link.get("homework").ok_or_else(not_homework)?;
        let names = names.split(',').map(str::trim).filter(|name| !name.is_empty());
        Self::new(names.map(read_task).collect::<Result<_, _>>()?, link.get("seed").unwrap_or_default())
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

    /// The names with commas between them, as the link has them.
    pub fn names_of_tasks(&self) -> String {
        joined(self.tasks.iter().map(|task| task.name()), ",")
    }

    /// The place of the question that asks for a rule, and what that rule must reach.
    pub fn rule(&self) -> Option<(usize, RuleGoal)> {
        self.tasks.iter().enumerate().find_map(|(place, task)| match task {
            Task::Rule => Some((place, RuleGoal::for_three_bins())),
            Task::RuleTwoBins => Some((place, RuleGoal::for_two_bins())),
            _ => None,
        })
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

fn read_task(name: &str) -> Result<Task, Error> {
    let known = joined(Task::ALL.iter().map(|task| task.name()), ", ");
    let unknown = || Error::new(format!("There is no question {}. The questions are {known}.", quoted(name)));
    Task::named(name).ok_or_else(unknown)
}

pub fn check_length(subject: &str, text: &str) -> Result<(), Error> {
    if text.chars().count() > MOST_NAME_CHARS {
        return Err(Error::new(format!(
            "The {subject} is too long: the limit is {MOST_NAME_CHARS} characters."
        )));
    }
    Ok(())
}

/// Reads a whole address, or its part from or after the `#`.
pub fn link_at(address: &str) -> Result<Link, Error> {
    Link::read(address.split_once('#').map_or(address, |(_, fragment)| fragment))
}

/// A name without what differs between two ways of typing it: capitals, spacing, and how accents are stored.
/// Some programs write a space in a link as `+`.
pub fn plain_name(student: &str) -> String {
    let name = student.nfkc().collect::<String>().to_lowercase().replace('+', " ");
    name.split_whitespace().collect::<Vec<_>>().join(" ")
}
