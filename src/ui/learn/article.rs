//! Draws the whole article, one section of it, or its slides.

use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::scroll::use_place;
use super::section::{Section, opening};
use super::section_view::{ArticleContext, SectionView, passages};
use super::slides::{Slide, SlideShow};
use super::story::Story;
use crate::ui::browser::FinishedTasks;
use crate::ui::learn::LearnAction;

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The section that the link names.
    pub section: Option<Section>,
    /// This number changes whenever a link opens the article anew. It is `None` while the article is hidden.
    pub visit: Option<usize>,
    pub place: Option<ReadingPosition>,
    /// The slide that a projector shows in place of the text.
    pub slide: Option<Slide>,
    pub finished: FinishedTasks,
    pub send: Callback<LearnAction>,
    /// Whether this is an embedded copy, which shows only the link's section and never scrolls.
    pub is_alone: bool,
    /// Leaves out the links to Explore and Play. The figures still work, because they change no document.
    pub is_read_only: bool,
    /// The run that a link brought along. It stands at the top of the link's section.
    pub own_run: Option<Html>,
}

/// The article, which provides the `ArticleContext` to all its parts.
#[component]
pub fn Article(props: &ArticleProps) -> Html {
    let ArticleProps { section, visit, place, slide, send, is_alone, .. } = props;
    let node = use_node_ref();
    let can_scroll = !is_alone && slide.is_none();
    use_place(&node, visit.filter(|_| can_scroll), *place, send.reform(LearnAction::ReadAt));

    let context = ArticleContext {
        finished: props.finished.clone(),
        send: send.clone(),
        is_read_only: props.is_read_only,
        is_slide: slide.is_some(),
    };
    let only_section = section.filter(|_| *is_alone);
    let section_view = |shown: Section| {
        let has_own_run = shown == only_section.unwrap_or(section.unwrap_or(Section::FIRST).parent());
        html! { <SectionView key={shown.name()} section={shown} own_run={props.own_run.clone().filter(|_| has_own_run)} /> }
    };
    // An embedded copy is as high as its contents, so no picture can stay in view there.
    let all_sections = || {
        let sections: Vec<Section> = Section::main_path().collect();
        let draw = |sections: &[Section]| {
            let views = sections.iter().copied().map(section_view);
            if sections[0].is_in_story() && !is_alone {
                html! { <Story>{ for views }</Story> }
            } else {
                views.collect()
            }
        };
        sections.chunk_by(|one, next| one.is_in_story() == next.is_in_story()).map(draw).collect::<Html>()
    };
    html! {
        <ContextProvider<ArticleContext> {context}>
            <article ref={node} class={classes!("article", is_alone.then_some("alone"), slide.map(|_| "slides"))}>
                if let Some(slide) = *slide {
                    <SlideShow {slide} stands_alone={only_section.is_some()} {send} />
                } else if let Some(section) = only_section {
                    <div class="sections">{ section_view(section) }</div>
                } else {
                    <header class="opening"><h1>{ opening().title }</h1>{ passages(opening()) }</header>
                    <div class="sections">{ all_sections() }</div>
                }
            </article>
        </ContextProvider<ArticleContext>>
    }
}
