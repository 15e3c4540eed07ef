//! A question with a few answers, each of which gets its own reply.

use yew::prelude::*;

use super::exercise::{Exercise, Tone};
use crate::ui::components::controls::Button;
use crate::ui::text::article::{Answer, Question, Task, frame};

#[derive(PartialEq, Properties)]
pub struct QuestionProps {
    pub question: &'static Question,
}

#[component]
pub fn QuestionView(&QuestionProps { question }: &QuestionProps) -> Html {
    let chosen = use_state(|| None::<&Answer>);
    let choice = |answer: &'static Answer| {
        let (is_on, chosen) = (*chosen == Some(answer), chosen.setter());
        html! {
            <Button
                label={answer.label}
                {is_on}
                onclick={Callback::from(move |()| chosen.set(Some(answer)))}
            />
        }
    };
    let is_right = chosen.is_some_and(|answer| answer.is_right);
    html! {
        <div class="question">
            <Exercise
                task={Task { ask: question.ask, hint: "" }}
                is_solved={is_right}
                reply={chosen.map(frame::answered).unwrap_or_default()}
                tone={Tone::of(is_right, chosen.is_some() && !is_right)}
            >
                <div class="row">{ for question.answers.iter().map(choice) }</div>
            </Exercise>
        </div>
    }
}
