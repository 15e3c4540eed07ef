//! Draws one step of the proof, and the picture that belongs to it.

use yew::prelude::*;

use super::StoryContext;
use super::add_blocks::{ADD_BLOCKS, AddBlocks};
use super::quiz::{QuizKind, QuizView};
use super::views::{View, view};
use crate::ui::learn::article_html::ArticleHtml;
use crate::ui::learn::figures::exercise::Task;
use crate::ui::learn::section::Step;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, picture_table};

/// What a step wants the picture to show.
#[derive(Clone, PartialEq)]
pub struct Shown {
    pub name: &'static str,
    pub view: View,
    /// The point of the picture, for readers who cannot see it.
    pub point: AttrValue,
    /// Hears which bin the reader has picked, if the step asks for one.
    pub onpick: Option<Callback<usize>>,
}

impl Shown {
    /// The picture of a step that tells, in which all that its words name is marked.
    pub fn of(step: &'static Step) -> Option<Self> {
        let view = view(step.view, step.pointers())?;
        Some(Self { name: step.view, view, point: step.point.into(), onpick: None })
    }

    /// The bins and the ledger. `paper` adds the paper's notation.
    pub fn picture(&self, height: PictureHeight, paper: bool) -> Html {
        let Self { name, view: View { scene, options }, point, onpick } = self.clone();
        let point = (!point.is_empty()).then_some(point);
        html! {
            <figure data-figure={name}>
                <Picture {scene} options={PictureOptions { paper, ..options }} {height} {point} {onpick} />
            </figure>
        }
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
        story.iter().for_each(|story| story.show.emit(Some(shown.clone())));
    });
    html! {
        <div class={classes!("proof-step", class.clone(), is_current.then_some("current"))} data-step={shown.name}>
            { children.clone() }
            { shown.picture(PictureHeight::OfBins(10), false) }
            <p class="unseen point">{ &shown.point }</p>
            { picture_table(&shown.view.scene, shown.view.options) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TextStepProps {
    pub step: &'static Step,
    pub is_slide: bool,
}

/// A step that tells. On a slide, its words stand under its picture.
#[component]
pub fn TextStep(&TextStepProps { step, is_slide }: &TextStepProps) -> Html {
    let shown = use_memo(step, |step| Shown::of(step));
    let words = html! { <ArticleHtml class="text" html={step.html} /> };
    match Option::clone(&shown) {
        Some(shown) if is_slide => html! { <>{ shown.picture(PictureHeight::OfElement, false) }{ words }</> },
        Some(shown) => html! { <StepFrame {shown}>{ words }</StepFrame> },
        None => words,
    }
}

/// A step that asks. A test checks that the Markdown names only quizzes that exist.
pub fn quiz_step(task: Task) -> Option<Html> {
    if task.name == ADD_BLOCKS {
        return Some(html! { <AddBlocks {task} /> });
    }
    task.name.parse().ok().map(|kind: QuizKind| html! { <QuizView {kind} {task} /> })
}
