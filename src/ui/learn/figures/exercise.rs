//! What the interactive figures share: the task above the figure, the reply under it, and a slider.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::controls::Button;
use crate::ui::learn::article_html::ArticleHtml;
use crate::ui::learn::section_view::ArticleContext;
use crate::ui::learn::{LearnAction, text as common};
use crate::ui::words::{Plain, Prose};

/// What the Markdown asks of the reader. `ask` is HTML.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub name: &'static str,
    pub ask: &'static str,
    pub hint: &'static str,
}

/// The properties of a figure that needs nothing but its task.
#[derive(PartialEq, Properties)]
pub struct TaskProps {
    /// A figure without a task is only there to be played with.
    pub task: Option<Task>,
}

/// The colour of a reply. The words of the reply must say the same, for readers who cannot see the colour.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Neutral,
    Right,
    Wrong,
}

impl Tone {
    /// The tone for these two findings. Being wrong counts for more.
    pub fn of(is_right: bool, is_wrong: bool) -> Self {
        match (is_right, is_wrong) {
            (_, true) => Self::Wrong,
            (true, _) => Self::Right,
            _ => Self::Neutral,
        }
    }
}

/// The tone and the words for the last answer, from whether it was right and why.
pub fn verdict(answer: Option<&(bool, String)>) -> (Tone, String) {
    match answer {
        Some((true, why)) => (Tone::Right, format!("**Your last answer was right.** {why}")),
        Some((false, why)) => (Tone::Wrong, format!("**Not quite.** {why}")),
        None => (Tone::Neutral, String::new()),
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
    /// The sentence under the figure, which responds to what the reader has done.
    pub reply: AttrValue,
    pub tone: Tone,
    /// The label of the button that starts afresh.
    #[prop_or(common::AGAIN)]
    pub restart: &'static str,
    #[prop_or_default]
    pub onrestart: Option<Callback<()>>,
    pub children: Html,
}

/// Wraps an interactive figure, and reports when its task is solved.
#[component]
pub fn Exercise(props: &ExerciseProps) -> Html {
    let ExerciseProps { task, is_solved, reply, tone, restart, onrestart, children } = props;
    let context = use_context::<ArticleContext>().zip(*task);
    let is_done = context.as_ref().is_some_and(|(context, task)| context.finished.has(task.name));
    // A task is not solved by dragging a slider across the answer. The reader must let go there.
    let is_sliding = use_state_eq(|| false);
    use_effect_with(*is_solved && !*is_sliding, move |&is_solved| {
        if let Some((context, task)) = context.filter(|_| is_solved) {
            context.send.emit(LearnAction::Finish(task.name));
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
                    <b class="badge"><Plain text={if is_done { common::DONE } else { common::TRY }} /></b>
                    { " " }
                    <ArticleHtml class="inline" html={task.ask} />
                </div>
            }
            { children.clone() }
            <p
                class={classes!("reply", tone, reply.is_empty().then_some("silent"))}
                role="status"
            >
                <Prose text={common::with_unbroken_sums(reply)} />
            </p>
            <footer>
                if let Some(task) = task.filter(|task| !task.hint.is_empty()) {
                    <details><summary>{ common::HINT }</summary>{ task.hint }</details>
                }
                if let Some(onclick) = onrestart.clone() {
                    <Button label={*restart} class="link" {onclick} />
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
    /// The value as it is shown, such as "4.5" for 45 tenths.
    pub shown: AttrValue,
    pub onslide: Callback<i32>,
}

/// A slider over whole numbers, with its label and its value.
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
