//! Draws one step of the proof, and the picture that belongs to it.

use yew::prelude::*;

use super::add_blocks::{ADD_BLOCKS, AddBlocks};
use super::quiz::{QuizKind, QuizView};
use super::views::view;
use super::{Shown, StoryContext};
use crate::ui::learn::article_html::ArticleHtml;
use crate::ui::learn::figures::exercise::Task;
use crate::ui::learn::section::Step;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, PictureTable};

#[derive(PartialEq, Properties)]
pub struct StepPictureProps {
    pub shown: Shown,
    pub height: PictureHeight,
    /// Whether the picture has the paper's notation.
    #[prop_or_default]
    pub paper: bool,
}

/// The bins and the ledger of a step.
#[component]
pub fn StepPicture(StepPictureProps { shown, height, paper }: &StepPictureProps) -> Html {
    let Shown { name, view, point, onpick } = shown.clone();
    html! {
        <figure data-figure={name}>
            <Picture
                scene={view.scene}
                options={PictureOptions { paper: *paper, ..view.options }}
                height={*height}
                point={(!point.is_empty()).then_some(point)}
                {onpick}
            />
        </figure>
    }
}

#[derive(PartialEq, Properties)]
pub struct StepFrameProps {
    pub shown: Shown,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// The words of a step, with its own picture and its table. While the step is being read, it hands its picture to
/// the story.
#[component]
pub fn StepFrame(StepFrameProps { shown, class, children }: &StepFrameProps) -> Html {
    let story = use_context::<StoryContext>().filter(|story| story.current.as_deref() == Some(shown.name));
    let is_current = story.is_some();
    use_effect_with((story, shown.clone()), |(story, shown)| {
        story.iter().for_each(|story| story.show.set(Some(shown.clone())));
    });
    html! {
        <div class={classes!("proof-step", class.clone(), is_current.then_some("current"))} data-step={shown.name}>
            { children.clone() }
            <StepPicture shown={shown.clone()} height={PictureHeight::OfBins(10)} />
            <p class="unseen point">{ &shown.point }</p>
            <PictureTable scene={&shown.view.scene} options={shown.view.options} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TextStepProps {
    pub step: &'static Step,
}

/// A step that tells.
#[component]
pub fn TextStep(&TextStepProps { step }: &TextStepProps) -> Html {
    let shown = use_memo(step.view, |_| Shown::of(step));
    html! {
        if let Some(shown) = Option::clone(&shown) {
            <StepFrame {shown}><ArticleHtml class="text" html={step.html} /></StepFrame>
        }
    }
}

impl Shown {
    /// The picture of a step that tells, in which all that its words name is marked.
    pub fn of(step: &'static Step) -> Option<Self> {
        let view = view(step.view, step.pointers())?;
        Some(Self { name: step.view, view, point: step.point.into(), onpick: None })
    }
}

#[derive(PartialEq, Properties)]
pub struct QuizStepProps {
    pub task: Task,
}

/// A step that asks.
#[component]
pub fn QuizStep(&QuizStepProps { task }: &QuizStepProps) -> Html {
    match QuizKind::named(task.name) {
        Some(kind) => html! { <QuizView {kind} {task} /> },
        None => html! { if task.name == ADD_BLOCKS { <AddBlocks {task} /> } },
    }
}
