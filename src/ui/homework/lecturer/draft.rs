//! The assignment that the lecturer is putting together. The browser keeps it.

use crate::formats::Link;
use crate::homework::{Assignment, Task};
use crate::model::{Error, quoted};
use crate::ui::browser::LocalStorage;

const KEY: &str = "binstretch-assignment";

/// Unlike an [`Assignment`], a draft may have no questions, or a seed that is too long.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub tasks: Vec<Task>,
    pub seed: String,
}

impl Draft {
    /// The last assignment, or else a short one with a seed that no student can guess.
    pub fn load() -> Self {
        let kept = LocalStorage::get(KEY).and_then(|link| Assignment::read(&Link::read(&link).ok()?).ok());
        match kept {
            Some(kept) => Self { tasks: kept.tasks().to_vec(), seed: kept.seed().to_owned() },
            None => Self {
                tasks: vec![Task::Trace, Task::Proof, Task::Break],
                seed: format!("{:06}", (js_sys::Math::random() * 1e6) as u32),
            },
        }
    }

    pub fn save(&self) {
        if let Ok(assignment) = self.assignment() {
            LocalStorage::set(KEY, &assignment.fragment());
        }
    }

    pub fn assignment(&self) -> Result<Assignment, Error> {
        Assignment::new(self.tasks.clone(), &self.seed)
    }

    pub fn count(&self, task: Task) -> usize {
        self.tasks.iter().filter(|&&chosen| chosen == task).count()
    }

    /// The draft with one more question of this task, if an assignment may have that. Questions stand in the order
    /// in which they are offered.
    pub fn with(&self, task: Task) -> Option<Self> {
        let mut tasks = [&self.tasks[..], &[task]].concat();
        tasks.sort();
        Assignment::new(tasks.clone(), "").ok()?;
        Some(Self { tasks, ..self.clone() })
    }

    /// The draft with one question of this task less, if it has one.
    pub fn without(&self, task: Task) -> Option<Self> {
        let mut draft = self.clone();
        draft.tasks.remove(self.tasks.iter().position(|&chosen| chosen == task)?);
        Some(draft)
    }
}

/// Names an assignment in a sentence.
pub fn describe(assignment: &Assignment) -> String {
    format!("{}, with the seed {}", assignment.names_of_tasks().replace(',', ", "), quoted(assignment.seed()))
}

/// A name for a file of this assignment, which any system allows.
pub fn file_name(purpose: &str, assignment: &Assignment, ending: &str) -> String {
    let letters = assignment.seed().chars().take(40);
    let seed: String = letters.map(|letter| if letter.is_alphanumeric() { letter } else { '-' }).collect();
    format!("binstretch-{purpose}-{seed}.{ending}")
}
