//! Draws the whole article, one section of it, or its slides.

use yew::prelude::*;

use super::contents::Contents;
use super::reading_position::ReadingPosition;
use super::scroll::use_place;
use super::section::{Section, opening};
use super::section_view::{ArticleContext, SectionView, passages};
use super::slides::Slide;
use crate::ui::browser::FinishedTasks;
use crate::ui::learn::LearnAction;

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The section that the link names.
    pub section: Option<Section>,
    /// This number changes whenever a link opens the article anew. It is `None` while the article is hidden.
    pub visit: Option<usize>,
    pub place: Option<ReadingPosition>,
    /// The section whose slide a projector shows in place of the text.
    pub slide: Option<Section>,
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

    let shows_paper = use_state_eq(|| false);
    let context = ArticleContext {
        finished: props.finished.clone(),
        send: send.clone(),
        is_read_only: props.is_read_only,
        is_slide: slide.is_some(),
        shows_paper: *shows_paper,
        set_shows_paper: shows_paper.setter(),
    };
    let only_section = section.filter(|_| *is_alone);
    let section_view = |shown: Section| {
        let has_own_run = shown == only_section.unwrap_or(section.unwrap_or(Section::FIRST).parent());
        html! { <SectionView key={shown.name()} section={shown} own_run={props.own_run.clone().filter(|_| has_own_run)} /> }
    };
    html! {
        <ContextProvider<ArticleContext> {context}>
            <article ref={node} class={classes!("article", is_alone.then_some("alone"), slide.map(|_| "slides"))}>
                if let Some(section) = *slide {
                    <Slide key={section.name()} {section} can_turn={only_section.is_none()} {send} />
                } else if let Some(section) = only_section {
                    <div class="sections">{ section_view(section) }</div>
                } else {
                    <header class="opening"><h1>{ opening().title }</h1>{ passages(opening()) }</header>
                    if !is_alone { <Contents current={place.map_or(Section::FIRST, |place| place.section.parent())} /> }
                    <div class="sections">{ for Section::main_path().map(section_view) }</div>
                }
            </article>
        </ContextProvider<ArticleContext>>
    }
}
