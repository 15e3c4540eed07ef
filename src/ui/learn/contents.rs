//! The list of sections. It is a menu in the page's header, which stays in the window while the article is read.

use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::scroll::link_to;
use super::section::Section;
use super::text as common;
use crate::ui::controls::DropdownMenu;
use crate::ui::words::{PageLink, Plain};

#[derive(PartialEq, Properties)]
pub struct ContentsProps {
    pub place: Option<ReadingPosition>,
}

/// The title of the section that is being read, and the menu.
#[component]
pub fn Contents(ContentsProps { place }: &ContentsProps) -> Html {
    let current = place.map_or(Section::FIRST, |place| place.section.parent());
    html! { <ContentsAt {current} /> }
}

#[derive(PartialEq, Properties)]
struct ContentsAtProps {
    current: Section,
}

/// This is drawn anew only when the section changes, and not at every scroll.
#[component]
fn ContentsAt(&ContentsAtProps { current }: &ContentsAtProps) -> Html {
    let entry = |section: Section| {
        html! {
            <li aria-current={(current == section).then_some("location")}>
                if let Some(part) = common::part(section.text().part) { <span class="part">{ part }</span> }
                <PageLink to={link_to(section)}>{ section.text().title }</PageLink>
            </li>
        }
    };
    html! {
        <nav class="contents" aria-label={common::CONTENTS}>
            <small><Plain text={current.text().title} /></small>
            <DropdownMenu label={common::CONTENTS}><ol>{ for Section::main_path().map(entry) }</ol></DropdownMenu>
        </nav>
    }
}
