//! The whole article, or one section of it.

use yew::prelude::*;

use super::contents::Contents;
use super::exercise::Tick;
use super::passage::PassageView;
use super::scroll::{link_to, use_place};
use crate::ui::components::words::Link;
use crate::ui::learn::{Place, Section};
use crate::ui::store::{Action, Finished};
use crate::ui::text::article::{self as text, Passage, frame};

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The section that the link names.
    pub section: Option<Section>,
    /// Changes whenever a link opens the article anew. There is none while the article is hidden.
    pub visit: Option<usize>,
    pub place: Option<Place>,
    pub finished: Finished,
    pub send: Callback<Action>,
    /// An embedded copy shows that section alone, and never scrolls.
    pub is_alone: bool,
    /// Leaves out the ways on to Explore and Play. The figures still work: they change no document.
    pub is_read_only: bool,
    /// The run that a link brought along. It stands at the top of the link's section.
    pub own_run: Option<Html>,
}

#[component]
pub fn Article(props: &ArticleProps) -> Html {
    let ArticleProps { section, visit, place, finished, send, is_alone, is_read_only, own_run } = props;
    let node = use_node_ref();
    use_place(&node, visit.filter(|_| !is_alone), *place, send.reform(Action::ReadAt));
    let only = section.filter(|_| *is_alone);
    let view = |shown: Section| {
        let own_run = own_run.clone().filter(|_| shown == section.unwrap_or(Section::Problem));
        html! { <SectionView key={shown.name()} section={shown} is_read_only={*is_read_only} {own_run} finished={finished.clone()} {send} /> }
    };
    html! {
        <article ref={&node} class={classes!("article", is_alone.then_some("alone"))}>
            if only.is_none() {
                <header class="opening"><h1>{ frame::TITLE }</h1><p>{ frame::LEAD }</p></header>
            }
            if !is_alone {
                <Contents current={place.map_or(Section::Problem, |place| place.section)} />
            }
            <div class="sections">
                { for Section::ALL.into_iter().filter(|&shown| only.is_none_or(|only| only == shown)).map(view) }
            </div>
        </article>
    }
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    section: Section,
    is_read_only: bool,
    own_run: Option<Html>,
    finished: Finished,
    send: Callback<Action>,
}

#[component]
fn SectionView(SectionProps { section, is_read_only, own_run, finished, send }: &SectionProps) -> Html {
    let is_shown = |passage: &&Passage| !(*is_read_only && matches!(passage, Passage::Further(_)));
    html! {
        <section data-section={section.name()}>
            if let Some(part) = text::part_from(*section) { <p class="part">{ part }</p> }
            <h2><Link to={link_to(*section)}>{ text::title(*section) }</Link></h2>
            if let Some(run) = own_run {
                <div class="own-run"><h3>{ frame::OWN_RUN }</h3>{ run.clone() }</div>
            }
            for (index, passage) in text::passages(*section).iter().enumerate().filter(|(_, passage)| is_shown(passage)) {
                <ContextProvider<Tick> context={Tick::of(format!("{}-{index}", section.name()), finished, send)}>
                    <PassageView {passage} />
                </ContextProvider<Tick>>
            }
        </section>
    }
}
