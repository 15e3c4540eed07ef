//! The list of sections, which marks the one that is being read.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::scroll::{link_to, scroll_to, top_of};
use crate::ui::components::words::Link;
use crate::ui::learn::Section;
use crate::ui::text::article::{self as text, frame};

/// A section is being read once it begins this near to the top of the window, in pixels.
const READING_LINE: f64 = 200.0;

#[derive(PartialEq, Properties)]
pub struct ContentsProps {
    pub article: NodeRef,
}

#[component]
pub fn Contents(ContentsProps { article }: &ContentsProps) -> Html {
    let current = use_state_eq(|| None);
    use_effect_with((article.clone(), current.setter()), |(article, current)| {
        let (article, current) = (article.clone(), current.clone());
        let listener = EventListener::new(&window(), "scroll", move |_| {
            let has_begun =
                |&section: &Section| top_of(&article, section).is_some_and(|top| top < READING_LINE);
            current.set(Section::ALL.into_iter().rfind(has_begun));
        });
        move || drop(listener)
    });
    let entry = |section: Section| {
        let article = article.clone();
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                scroll_to(&article, section);
            }
        };
        html! {
            <li aria-current={(*current == Some(section)).then_some("location")}>
                if let Some(part) = text::part_from(section) { <span class="part">{ part }</span> }
                <span {onclick}><Link to={link_to(section)}>{ text::title(section) }</Link></span>
            </li>
        }
    };
    html! { <nav class="contents" aria-label={frame::CONTENTS}><ol>{ for Section::ALL.map(entry) }</ol></nav> }
}
