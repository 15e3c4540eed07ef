//! The whole article, one section of it, or its slides.

use yew::prelude::*;

use super::chapter::{Reading, SectionView, passages};
use super::contents::Contents;
use super::scroll::use_place;
use super::slides::Slide;
use crate::ui::learn::{Place, Section, opening};
use crate::ui::store::{Action, Finished};

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The section that the link names.
    pub section: Option<Section>,
    /// Changes whenever a link opens the article anew. There is none while the article is hidden.
    pub visit: Option<usize>,
    pub place: Option<Place>,
    /// Set while a projector shows this section's slide in place of the text.
    pub slide: Option<Section>,
    pub finished: Finished,
    pub send: Callback<Action>,
    /// An embedded copy shows the link's section alone, and never scrolls.
    pub is_alone: bool,
    /// Leaves out the ways on to Explore and Play. The figures still work, because they change no document.
    pub is_read_only: bool,
    /// The run that a link brought along. It stands at the top of the link's section.
    pub own_run: Option<Html>,
}

#[component]
pub fn Article(props: &ArticleProps) -> Html {
    let ArticleProps { section, visit, place, slide, send, is_alone, .. } = props;
    let node = use_node_ref();
    let can_scroll = !is_alone && slide.is_none();
    use_place(&node, visit.filter(|_| can_scroll), *place, send.reform(Action::ReadAt));

    let shows_paper = use_state_eq(|| false);
    let reading = Reading {
        finished: props.finished.clone(),
        send: send.clone(),
        is_read_only: props.is_read_only,
        is_slide: slide.is_some(),
        shows_paper: *shows_paper,
        set_shows_paper: shows_paper.setter(),
    };
    let only = section.filter(|_| *is_alone);
    let view = |shown: Section| {
        let has_own_run = shown == only.unwrap_or(section.unwrap_or(Section::FIRST).parent());
        html! { <SectionView key={shown.name()} section={shown} own_run={props.own_run.clone().filter(|_| has_own_run)} /> }
    };
    html! {
        <ContextProvider<Reading> context={reading}>
            <article ref={node} class={classes!("article", is_alone.then_some("alone"), slide.map(|_| "slides"))}>
                if let Some(section) = *slide {
                    <Slide key={section.name()} {section} can_turn={only.is_none()} {send} />
                } else if let Some(section) = only {
                    <div class="sections">{ view(section) }</div>
                } else {
                    <header class="opening"><h1>{ opening().title }</h1>{ passages(opening()) }</header>
                    if !is_alone { <Contents current={place.map_or(Section::FIRST, |place| place.section.parent())} /> }
                    <div class="sections">{ for Section::main_path().map(view) }</div>
                }
            </article>
        </ContextProvider<Reading>>
    }
}
