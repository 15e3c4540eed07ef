//! Draws a section of the article: its heading, its text and figures, and its folds.

use yew::prelude::*;

use super::article_html::ArticleHtml;
use super::figures::figure;
use super::section::{Passage, Section, SectionText};
use super::story::{TextStep, quiz_step};
use crate::ui::browser::FinishedTasks;
use crate::ui::learn::LearnAction;
use crate::ui::picture::WithTables;
use crate::ui::words::{HighlightScope, PageLink};

/// The outline of the proof. Each entry has the name that headings use in `step=`, and its title.
const OUTLINE: [(&str, &str); 5] =
    [("tool", "The tool"), ("size", "Size"), ("weight", "Weight"), ("value", "Value"), ("turn", "Your turn")];

/// What all parts of the article share. The article provides this as a context.
#[derive(Clone, Default, PartialEq)]
pub struct ArticleContext {
    pub finished: FinishedTasks,
    pub send: Callback<LearnAction>,
    pub is_read_only: bool,
    pub is_slide: bool,
}

#[derive(PartialEq, Properties)]
pub struct SectionProps {
    pub section: Section,
    pub own_run: Option<Html>,
}

/// One section. `own_run` is the run that the reader's link has brought, if it belongs here.
#[component]
pub fn SectionView(SectionProps { section, own_run }: &SectionProps) -> Html {
    let text = section.text();
    html! {
        <section data-section={text.name}>
            if let Some(part) = text.part_title() { <p class="part">{ part }</p> }
            <h2><PageLink to={section.link()}>{ text.title }</PageLink></h2>
            if let Some(run) = own_run {
                <div class="own-run"><h3>{ "The run from your link" }</h3>{ run.clone() }</div>
            }
            { passages(text) }
            for fold in section.folds().map(Section::text) {
                <details class="fold" data-section={fold.name}>
                    <summary><h2>{ fold.title }</h2></summary>
                    { passages(fold) }
                </details>
            }
        </section>
    }
}

/// The outline of the proof, with the reader's place in it.
pub fn proof_outline(text: &SectionText) -> Html {
    html! {
        if !text.step.is_empty() {
            <ol class="plan" aria-label="The outline of the proof">
                for (name, title) in OUTLINE {
                    <li aria-current={(name == text.step).then_some("step")}>{ title }</li>
                }
            </ol>
        }
    }
}

/// The text and the figures of a section.
pub fn passages(text: &'static SectionText) -> Html {
    html! { for passage in text.passages { <PassageView {passage} /> } }
}

#[derive(PartialEq, Properties)]
struct PassageProps {
    passage: &'static Passage,
}

/// A stretch of text, a step of the proof, or one figure with its caption.
#[component]
fn PassageView(&PassageProps { passage }: &PassageProps) -> Html {
    let ArticleContext { is_read_only, is_slide, .. } = use_context().unwrap_or_default();
    let (name, caption, task) = match *passage {
        Passage::Text(html) => return html! { <ArticleHtml class="text" {html} /> },
        Passage::LinkToTab(_) if is_read_only => return Html::default(),
        Passage::LinkToTab(html) => return html! { <ArticleHtml class="text further" {html} /> },
        Passage::Figure { name, caption } => (name, caption, None),
        Passage::Task(task) => (task.name, "", Some(task)),
        Passage::Step(ref step) => return html! { <TextStep {step} {is_slide} /> },
        Passage::Quiz(task) => return quiz_step(task).unwrap_or_default(),
    };
    html! {
        <figure data-figure={name}>
            <HighlightScope>
                <ContextProvider<WithTables> context={WithTables}>{ figure(name, task, is_slide) }</ContextProvider<WithTables>>
                if !caption.is_empty() { <figcaption><ArticleHtml class="caption" html={caption} /></figcaption> }
            </HighlightScope>
        </figure>
    }
}
