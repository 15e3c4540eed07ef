//! The steps in which the reader runs a part of the proof, or all of it, on a fresh stuck run.

mod fresh_runs;
pub mod marks;
mod questions;
mod state;
pub mod text;

use std::rc::Rc;

use yew::prelude::*;

pub use self::questions::{Answer, Question};
pub use self::state::{Quiz, QuizKind};
use super::Shown;
use super::step::StepFrame;
use crate::ui::controls::Button;
use crate::ui::learn::figures::exercise::{Exercise, Task, verdict};
use crate::ui::picture;
use crate::ui::words::Prose;
use crate::ui::words::numbers::Units;

#[derive(PartialEq, Properties)]
pub struct QuizProps {
    pub kind: QuizKind,
    pub task: Task,
}

impl Reducible for Quiz {
    /// An answer, or `None` for another run.
    type Action = Option<Answer>;

    fn reduce(self: Rc<Self>, answer: Option<Answer>) -> Rc<Self> {
        answer.map_or_else(|| self.on_another_run(), |answer| self.after(answer)).into()
    }
}

/// The question, with its buttons and the reply to the last answer. Bins are picked in the picture.
#[component]
pub fn QuizView(&QuizProps { kind, task }: &QuizProps) -> Html {
    let quiz = use_reducer(|| Quiz::new(kind));
    let send = use_callback(quiz.dispatcher(), |answer, quiz| quiz.dispatch(answer));
    let onpick = use_callback(send.clone(), |bin, send| send.emit(Some(Answer::Bin(bin))));
    let view = use_memo(Quiz::clone(&quiz), marks::view);
    let Some(view) = Option::clone(&view) else { return Html::default() };

    let question = quiz.question();
    let asks_for_bin = question.is_some_and(Question::asks_for_bin);
    let words = text::question(&quiz);
    let button = |(index, label): (usize, &&'static str)| {
        html! { <Button label={*label} onclick={send.reform(move |()| Some(Answer::Button(index)))} /> }
    };
    // The picture that stays in view is far away for the Tab key, so the bins are offered here too.
    let bin_button = |&bin: &usize| {
        let load = Units(quiz.run.packing.grid).size(view.scene.bins[bin].s());
        html! {
            <button type="button" aria-label={picture::text::pick(bin, &load)} onclick={onpick.reform(move |_| bin)}>
                { bin + 1 }
            </button>
        }
    };
    let bin_buttons: Vec<Html> = view.scene.order.iter().map(bin_button).collect();
    let point = picture::text::summary(&view.scene).into();
    let (is_right, reply) = verdict(quiz.reply.as_ref());
    let onrestart = send.reform(|()| None);
    html! {
        <StepFrame class="asks" shown={Shown { name: task.name, view, point, onpick: asks_for_bin.then_some(onpick) }}>
            <Exercise {task} is_solved={quiz.has_passed()} {reply} {is_right} restart="Another run" {onrestart}>
                <p class="question" aria-live="polite"><Prose text={words} /></p>
                if asks_for_bin { <div class="chips bins-by-key" role="group" aria-label="Bins">{ for bin_buttons }</div> }
                <div class="chips answers">{ for question.map_or(&[][..], text::buttons).iter().enumerate().map(button) }</div>
            </Exercise>
        </StepFrame>
    }
}
