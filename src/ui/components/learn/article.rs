//! The whole article, or one section of it.

use yew::prelude::*;

use super::contents::Contents;
use super::passage::PassageView;
use super::scroll::{link_to, use_scroll_to};
use crate::ui::components::words::Link;
use crate::ui::learn::Section;
use crate::ui::text::article::{self as text, Passage, frame};

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The section to scroll to.
    pub section: Option<Section>,
    /// An embedded copy shows that section alone, and never scrolls.
    pub is_alone: bool,
    /// Leaves out the ways on to Explore and Play. The figures still work: they change no document.
    pub is_read_only: bool,
    /// The run that a link brought along. It stands at the top of the link's section.
    pub own_run: Option<Html>,
}

#[component]
pub fn Article(ArticleProps { section, is_alone, is_read_only, own_run }: &ArticleProps) -> Html {
    let node = use_node_ref();
    use_scroll_to(&node, section.filter(|_| !is_alone));
    let only = section.filter(|_| *is_alone);
    let view = |shown: Section| {
        let own_run = own_run.clone().filter(|_| shown == section.unwrap_or(Section::Problem));
        html! { <SectionView key={shown.name()} section={shown} is_read_only={*is_read_only} {own_run} /> }
    };
    html! {
        <article ref={&node} class={classes!("article", is_alone.then_some("alone"))}>
            if only.is_none() {
                <header class="opening"><h1>{ frame::TITLE }</h1><p>{ frame::LEAD }</p></header>
            }
            if !is_alone {
                <Contents article={&node} />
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
}

#[component]
fn SectionView(SectionProps { section, is_read_only, own_run }: &SectionProps) -> Html {
    let is_shown = |passage: &&Passage| !(*is_read_only && matches!(passage, Passage::Further(_)));
    html! {
        <section data-section={section.name()}>
            if let Some(part) = text::part_from(*section) { <p class="part">{ part }</p> }
            <h2><Link to={link_to(*section)}>{ text::title(*section) }</Link></h2>
            if let Some(run) = own_run {
                <div class="own-run"><h3>{ frame::OWN_RUN }</h3>{ run.clone() }</div>
            }
            for passage in text::passages(*section).iter().filter(is_shown) {
                <PassageView {passage} />
            }
        </section>
    }
}
