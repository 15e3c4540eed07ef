//! The list of sections. It is a menu in the page's header, which stays in the window while the article is read.

use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::section::Section;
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
    // The menu is made anew only when the section changes, and not at every scroll.
    Html::clone(&use_memo(current, |&current| contents(current)))
}

fn contents(current: Section) -> Html {
    let entry = |section: Section| {
        html! {
            <li aria-current={(current == section).then_some("location")}>
                if let Some(part) = section.text().part_title() { <span class="part">{ part }</span> }
                <PageLink to={section.link()}>{ section.text().title }</PageLink>
            </li>
        }
    };
    html! {
        <nav class="contents" aria-label="Contents">
            <small><Plain text={current.text().title} /></small>
            <DropdownMenu label="Contents"><ol>{ for Section::main_path().map(entry) }</ol></DropdownMenu>
        </nav>
    }
}
