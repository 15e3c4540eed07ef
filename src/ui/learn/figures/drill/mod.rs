//! A short round of questions with a few buttons each. Only a round without a miss passes, and each round asks other
//! questions.

pub mod questions;

use yew::prelude::*;

use self::questions::{Drill, PER_ROUND};
use super::exercise::{Exercise, Task, verdict};
use crate::ui::controls::Button;
use crate::ui::words::Prose;

#[derive(PartialEq, Properties)]
pub struct DrillProps {
    pub drill: Drill,
    pub task: Option<Task>,
}

#[derive(Clone, Default)]
struct Progress {
    round: usize,
    answered: usize,
    has_missed: bool,
    /// Whether the last answer was right, and why.
    reply: Option<(bool, String)>,
}

#[component]
pub fn DrillFigure(&DrillProps { drill, task }: &DrillProps) -> Html {
    let state = use_state(Progress::default);
    let Progress { round, answered, has_missed, reply } = Progress::clone(&state);
    let set = Callback::from(move |next| state.set(next));
    let is_over = answered == PER_ROUND;
    let number = round * PER_ROUND + answered;

    let button = |(choice, &label): (usize, &&'static str)| {
        let onclick = set.reform(move |()| {
            let (is_right, why) = drill.judge(number, choice);
            let (answered, has_missed) = (answered + usize::from(is_right), has_missed || !is_right);
            Progress { round, answered, has_missed, reply: Some((is_right, why)) }
        });
        html! { <Button {label} onclick={(!is_over).then_some(onclick)} /> }
    };
    let (tone, reply) = verdict(reply.as_ref());
    let question = match (is_over, has_missed) {
        (false, _) => format!("{} of {PER_ROUND}: {}", answered + 1, drill.question(number)),
        (true, false) => "All right, at the first try.".into(),
        (true, true) => "Now try another round, without a miss.".into(),
    };
    html! {
        <Exercise
            {task}
            is_solved={is_over && !has_missed}
            {tone}
            {reply}
            restart="Another round"
            onrestart={set.reform(move |()| Progress { round: round + 1, ..Progress::default() })}
        >
            <p class="question" aria-live="polite"><Prose text={question} /></p>
            <div class="chips answers">{ for drill.choices().iter().enumerate().map(button) }</div>
        </Exercise>
    }
}
