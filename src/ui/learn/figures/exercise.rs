//! What the interactive figures share: the task above the figure, the reply under it, and a slider.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::ui::browser::use_value;
use crate::ui::controls::Button;
use crate::ui::learn::LearnAction;
use crate::ui::learn::article_html::ArticleHtml;
use crate::ui::learn::section_view::ArticleContext;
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

/// Whether the last answer was right, and the reply that says so and why.
pub fn verdict(answer: Option<&(bool, String)>) -> (Option<bool>, String) {
    match answer {
        Some((true, why)) => (Some(true), format!("**Your last answer was right.** {why}")),
        Some((false, why)) => (Some(false), format!("**Not quite.** {why}")),
        None => (None, String::new()),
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
    /// Colours the reply, whose words must say the same. Without this, only a solved task colours it.
    #[prop_or_default]
    pub is_right: Option<bool>,
    /// The label of the button that starts afresh.
    #[prop_or("Start again")]
    pub restart: &'static str,
    #[prop_or_default]
    pub onrestart: Option<Callback<()>>,
    pub children: Html,
}

/// Wraps an interactive figure, and reports when its task is solved.
#[component]
pub fn Exercise(props: &ExerciseProps) -> Html {
    let ExerciseProps { task, is_solved, reply, is_right, restart, onrestart, children } = props;
    let ArticleContext { finished, send, .. } = use_context().unwrap_or_default();
    let is_done = task.is_some_and(|task| finished.has(task.name));
    // A task is not solved by dragging a slider across the answer. The reader must let go there.
    let (is_sliding, set_sliding) = use_value(false);
    use_effect_with(task.filter(|_| *is_solved && !is_sliding), move |solved| {
        if let Some(task) = solved {
            send.emit(LearnAction::Finish(task.name));
        }
    });
    let tone = match is_right {
        Some(true) => Some("right"),
        Some(false) => Some("wrong"),
        None => is_solved.then_some("right"),
    };
    html! {
        <div
            class={classes!("exercise", is_done.then_some("done"))}
            oninput={set_sliding.reform(|_| true)}
            onchange={set_sliding.reform(|_| false)}
        >
            if let Some(task) = task {
                <div class="ask">
                    <b class="badge"><Plain text={if is_done { "✓ Done" } else { "Try it" }} /></b>
                    { " " }
                    <ArticleHtml class="inline" html={task.ask} />
                </div>
            }
            { children.clone() }
            <p class={classes!("reply", tone, reply.is_empty().then_some("silent"))} role="status">
                <Prose text={with_unbroken_sums(reply)} />
            </p>
            <footer>
                if let Some(task) = task.filter(|task| !task.hint.is_empty()) {
                    <details><summary>{ "Hint" }</summary>{ task.hint }</details>
                }
                if let Some(onclick) = onrestart.clone() {
                    <Button label={*restart} class="link" {onclick} />
                }
            </footer>
        </div>
    }
}

/// Puts no-break spaces around the signs of a sum, so that the sum stays on one line.
fn with_unbroken_sums(text: &str) -> String {
    let bound = |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ["+", "−", "×", "="].into_iter().fold(text.to_owned(), bound)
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
