//! A section as a slide: one figure, and a line or two of text.

use yew::prelude::*;

use super::chapter::{passages, plan};
use crate::ui::components::controls::{Button, Icon};
use crate::ui::components::picture::Taller;
use crate::ui::learn::Section;
use crate::ui::store::Action;

#[derive(PartialEq, Properties)]
pub struct SlideProps {
    pub section: Section,
    /// An embedded slide that its link names stands alone.
    pub can_turn: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Slide(SlideProps { section, can_turn, send }: &SlideProps) -> Html {
    let turn_to =
        |section: Option<Section>| section.map(|section| send.reform(move |()| Action::OpenSlide(section)));
    let number = Section::main_path().take_while(|earlier| earlier != section).count() + 1;
    html! {
        <section class="slide" data-section={section.name()}>
            <header><h1>{ section.chapter().title }</h1>{ plan(section.chapter()) }</header>
            <ContextProvider<Taller> context={Taller(6)}>{ section.slide().map(passages) }</ContextProvider<Taller>>
            if *can_turn {
                <nav aria-label="Slides">
                    <Button label="Previous slide" icon={Icon::Back} onclick={turn_to(section.previous())} />
                    { format!("{number} of {}", Section::main_path().count()) }
                    <Button label="Next slide" icon={Icon::Forward} onclick={turn_to(section.next())} />
                </nav>
            }
        </section>
    }
}
