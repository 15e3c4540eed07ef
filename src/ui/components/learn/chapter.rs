//! A section of the article: its heading, its place in the proof, its text and figures, and its folds.

use yew::prelude::*;

use super::exercise::Task;
use super::figures::figure;
use super::scroll::link_to;
use crate::ui::components::words::{Link, Markup, Spotlight};
use crate::ui::learn::{Chapter, Passage, Section};
use crate::ui::store::{Action, Finished};
use crate::ui::text::article::frame;

/// What all parts of the article share. The article provides this as a context.
#[derive(Clone, PartialEq)]
pub struct Reading {
    pub finished: Finished,
    pub send: Callback<Action>,
    pub is_read_only: bool,
    pub is_slide: bool,
    /// The pictures have the paper's notation.
    pub shows_paper: bool,
    pub set_shows_paper: UseStateSetter<bool>,
}

#[derive(PartialEq, Properties)]
pub struct SectionProps {
    pub section: Section,
    pub own_run: Option<Html>,
}

#[component]
pub fn SectionView(SectionProps { section, own_run }: &SectionProps) -> Html {
    let chapter = section.chapter();
    html! {
        <section data-section={chapter.name}>
            if let Some(part) = frame::part(chapter.part) { <p class="part">{ part }</p> }
            { plan(chapter) }
            <h2><Link to={link_to(*section)}>{ chapter.title }</Link></h2>
            if let Some(run) = own_run {
                <div class="own-run"><h3>{ frame::OWN_RUN }</h3>{ run.clone() }</div>
            }
            { passages(chapter) }
            for fold in section.folds().map(Section::chapter) {
                <details class="fold" data-section={fold.name}>
                    <summary><h2>{ fold.title }</h2></summary>
                    { passages(fold) }
                </details>
            }
        </section>
    }
}

/// The steps of the proof, with the reader's place among them.
pub fn plan(chapter: &Chapter) -> Html {
    html! {
        if !chapter.step.is_empty() {
            <ol class="plan" aria-label="The steps of the proof">
                for (name, title) in frame::STEPS {
                    <li aria-current={(name == chapter.step).then_some("step")}>{ title }</li>
                }
            </ol>
        }
    }
}

pub fn passages(chapter: &'static Chapter) -> Html {
    html! { for passage in chapter.passages { <PassageView {passage} /> } }
}

#[derive(PartialEq, Properties)]
struct PassageProps {
    passage: &'static Passage,
}

#[component]
fn PassageView(&PassageProps { passage }: &PassageProps) -> Html {
    let is_read_only = use_context::<Reading>().is_some_and(|reading| reading.is_read_only);
    let (name, caption, task) = match *passage {
        Passage::Text(html) => return html! { <Markup class="text" {html} /> },
        Passage::WayOn(html) => return html! { if !is_read_only { <Markup class="text further" {html} /> } },
        Passage::Figure { name, caption } => (name, caption, None),
        Passage::Task { name, ask, hint } => (name, "", Some(Task { name, ask, hint })),
    };
    html! {
        <figure data-figure={name}>
            <Spotlight>
                { figure(name, task) }
                if !caption.is_empty() { <figcaption><Markup class="caption" html={caption} /></figcaption> }
            </Spotlight>
        </figure>
    }
}
