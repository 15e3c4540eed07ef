//! The list of sections, which marks the section that is being read. Where the list has no room beside the text,
//! it folds into a bar that stays at the top of the window.

use yew::prelude::*;

use super::scroll::link_to;
use super::section::Section;
use super::text as common;
use crate::ui::controls::Button;
use crate::ui::words::{PageLink, Plain};

#[derive(PartialEq, Properties)]
pub struct ContentsProps {
    pub current: Section,
}

#[component]
pub fn Contents(&ContentsProps { current }: &ContentsProps) -> Html {
    let is_open = use_state_eq(|| false);
    let was_open = *is_open;
    let set_open = Callback::from(move |open| is_open.set(open));
    let entry = |section: Section| {
        html! {
            <li aria-current={(current == section).then_some("location")}>
                if let Some(part) = common::part(section.text().part) { <span class="part">{ part }</span> }
                <PageLink to={link_to(section)}>{ section.text().title }</PageLink>
            </li>
        }
    };
    html! {
        <nav class={classes!("contents", was_open.then_some("open"))} aria-label={common::CONTENTS}>
            <Button label={common::CONTENTS} class="opens" is_on={was_open} onclick={set_open.reform(move |()| !was_open)}>
                <small><Plain text={current.text().title} /></small>
            </Button>
            <ol onclick={set_open.reform(|_| false)}>{ for Section::main_path().map(entry) }</ol>
        </nav>
    }
}
