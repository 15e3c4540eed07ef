//! The question that the student is practising, and the answer so far. The browser keeps one for each task.

use yew::prelude::*;

use crate::homework::{Answer, Task};
use crate::ui::browser::LocalStorage;
use crate::ui::homework::other_tabs::use_other_tabs;

#[derive(Clone, PartialEq)]
pub struct Attempt {
    pub seed: u64,
    pub answer: Option<Answer>,
}

impl Attempt {
    pub fn fresh() -> Self {
        Self { seed: (js_sys::Math::random() * 1e15) as u64, answer: None }
    }

    fn load(task: Task) -> Option<Self> {
        let text = LocalStorage::get(&key(task))?;
        let (seed, answer) = text.split_once(' ')?;
        Some(Self {
            seed: seed.parse().ok()?,
            answer: Answer::read(task, answer).filter(|_| !answer.is_empty()),
        })
    }

    /// Returns whether the browser has kept it.
    fn save(&self, task: Task) -> bool {
        let answer = self.answer.as_ref().map(Answer::write).unwrap_or_default();
        LocalStorage::set(&key(task), &format!("{} {answer}", self.seed))
    }
}

fn key(task: Task) -> String {
    format!("binstretch-practice {}", task.name())
}

/// The attempt, the callback that changes it, and whether the browser keeps it.
#[hook]
pub fn use_attempt(task: Task) -> (Attempt, Callback<Attempt>, bool) {
    let attempt = use_state(|| Attempt::load(task).unwrap_or_else(Attempt::fresh));
    // A question is kept before it has an answer, since the student may be working on paper.
    let is_kept = use_state_eq(|| attempt.save(task));
    let setter = attempt.setter();
    let take_over =
        Callback::from(move |()| Attempt::load(task).into_iter().for_each(|kept| setter.set(kept)));
    use_other_tabs(key(task), take_over);
    let change =
        use_callback((attempt.setter(), is_kept.setter()), move |next: Attempt, (attempt, is_kept)| {
            is_kept.set(next.save(task));
            attempt.set(next);
        });
    ((*attempt).clone(), change, *is_kept)
}
