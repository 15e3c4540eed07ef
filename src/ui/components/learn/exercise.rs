//! What the figures that the reader works on have in common: the task, the reply, and a slider.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::chapter::Reading;
use crate::ui::components::controls::Button;
use crate::ui::components::words::{Markup, Plain, Prose};
use crate::ui::store::Action;
use crate::ui::text::article::frame;

/// What the Markdown asks of the reader. `ask` is HTML.
#[derive(Clone, Copy, PartialEq)]
pub struct Task {
    pub name: &'static str,
    pub ask: &'static str,
    pub hint: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct TaskProps {
    pub task: Option<Task>,
}

/// How a reply is coloured. Its words say the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Neutral,
    Right,
    Wrong,
}

impl Tone {
    pub fn of(is_right: bool, is_wrong: bool) -> Self {
        match (is_right, is_wrong) {
            (_, true) => Self::Wrong,
            (true, _) => Self::Right,
            _ => Self::Neutral,
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    /// A figure without one is only there to be tried.
    #[prop_or_default]
    pub task: Option<Task>,
    /// Once the task has been solved, it keeps its tick until the reader resets all progress.
    #[prop_or_default]
    pub is_solved: bool,
    pub reply: AttrValue,
    pub tone: Tone,
    #[prop_or_default]
    pub onrestart: Option<Callback<()>>,
    pub children: Html,
}

#[component]
pub fn Exercise(ExerciseProps { task, is_solved, reply, tone, onrestart, children }: &ExerciseProps) -> Html {
    let reading = use_context::<Reading>().zip(*task);
    let is_done = reading.as_ref().is_some_and(|(reading, task)| reading.finished.has(task.name));
    // Sweeping a slider across the answer is not finding it.
    let is_sliding = use_state_eq(|| false);
    use_effect_with(*is_solved && !*is_sliding, move |&is_solved| {
        if let Some((reading, task)) = reading.filter(|_| is_solved) {
            reading.send.emit(Action::Finish(task.name));
        }
    });
    let set_sliding = Callback::from(move |to| is_sliding.set(to));
    let tone = match tone {
        Tone::Neutral => None,
        Tone::Right => Some("right"),
        Tone::Wrong => Some("wrong"),
    };
    html! {
        <div
            class={classes!("exercise", is_done.then_some("done"))}
            oninput={set_sliding.reform(|_| true)}
            onchange={set_sliding.reform(|_| false)}
        >
            if let Some(task) = task {
                <div class="ask">
                    <b class="badge"><Plain text={if is_done { frame::DONE } else { frame::TRY }} /></b>
                    { " " }
                    <Markup class="inline" html={task.ask} />
                </div>
            }
            { children.clone() }
            <p
                class={classes!("reply", tone)}
                role="status"
            >
                <Prose text={frame::unbroken(reply)} />
            </p>
            <footer>
                if let Some(task) = task.filter(|task| !task.hint.is_empty()) {
                    <details><summary>{ frame::HINT }</summary>{ task.hint }</details>
                }
                if let Some(onclick) = onrestart.clone() {
                    <Button label={frame::AGAIN} class="link" {onclick} />
                }
            </footer>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: &'static str,
    pub range: RangeInclusive<i32>,
    pub value: i32,
    /// The value as the reader knows it.
    pub shown: AttrValue,
    pub onslide: Callback<i32>,
}

#[component]
pub fn Slider(SliderProps { label, range, value, shown, onslide }: &SliderProps) -> Html {
    let oninput = onslide.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as i32
    });
    html! {
        <label class="slider">
            <span>{ *label }</span>
            <input
                type="range"
                min={range.start().to_string()}
                max={range.end().to_string()}
                value={value.to_string()}
                aria-valuetext={shown}
                {oninput}
            />
            <b aria-hidden="true"><Plain text={shown} /></b>
        </label>
    }
}
