//! The question that the student is practising, and the answer so far. The browser keeps one for each task.

use yew::prelude::*;

use crate::homework::{Answer, Task};
use crate::ui::browser::LocalStorage;
use crate::ui::homework::kept::use_kept;

#[derive(Clone, PartialEq)]
pub struct Attempt {
    pub seed: u64,
    pub answer: Option<Answer>,
}

impl Attempt {
    pub fn fresh() -> Self {
        Self { seed: (js_sys::Math::random() * 1e15) as u64, answer: None }
    }

    fn read(task: Task, text: &str) -> Option<Self> {
        let (seed, answer) = text.split_once(' ')?;
        let answer = Answer::read(task, answer).filter(|_| !answer.is_empty());
        Some(Self { seed: seed.parse().ok()?, answer })
    }

    fn write(&self) -> String {
        format!("{} {}", self.seed, self.answer.as_ref().map(Answer::write).unwrap_or_default())
    }
}

/// A question is kept before it has an answer, since the student may be working on paper.
#[hook]
pub fn use_attempt(task: Task) -> (Attempt, Callback<Attempt>, bool) {
    let key = format!("binstretch-practice {}", task.name());
    let read = move |text: &str| Attempt::read(task, text);
    let first = || LocalStorage::get(&key).and_then(|text| read(&text)).unwrap_or_else(Attempt::fresh);
    use_kept(key.clone(), first, read, Attempt::write)
}
