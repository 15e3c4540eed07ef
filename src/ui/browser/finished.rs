//! The tasks that the reader has finished and the puzzles that the reader has solved.

use std::rc::Rc;

use crate::formats::{Link, write_record};

/// The names of all that is finished. A task has the name of its figure, and a puzzle that of its algorithm.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FinishedTasks(Rc<Vec<String>>);

impl FinishedTasks {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|finished| finished == name)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, name: &str) {
        if !name.is_empty() && !self.has(name) {
            Rc::make_mut(&mut self.0).push(name.to_owned());
        }
    }

    /// Everything that is finished here or in `other`.
    pub fn joined(mut self, other: &Self) -> Self {
        for name in other.0.iter() {
            self.add(name);
        }
        self
    }

    /// The text for the browser's storage, as in `v=1&finished=first-fit,regret`. Saved progress depends on it.
    pub fn write(&self) -> String {
        write_record(&[("finished", self.0.join(","))])
    }

    /// Reads the text of [`Self::write`]. A damaged text counts as no progress.
    pub fn read(text: &str) -> Self {
        let keys = Link::read(text).unwrap_or_default();
        let mut finished = Self::default();
        for name in keys.get("finished").unwrap_or("").split(',') {
            finished.add(name);
        }
        finished
    }
}
