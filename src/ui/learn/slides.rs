//! Draws a section as a slide, with one figure and a line or two of text.

use yew::prelude::*;

use super::section::Section;
use super::section_view::{passages, proof_steps};
use crate::ui::controls::{Button, Icon};
use crate::ui::learn::LearnAction;
use crate::ui::picture::ExtraHeight;

#[derive(PartialEq, Properties)]
pub struct SlideProps {
    pub section: Section,
    /// Whether there are buttons for other slides. An embedded slide that its link names has none.
    pub can_turn: bool,
    pub send: Callback<LearnAction>,
}

#[component]
pub fn Slide(SlideProps { section, can_turn, send }: &SlideProps) -> Html {
    let turn_to = |section: Option<Section>| {
        section.map(|section| send.reform(move |()| LearnAction::OpenSlide(section)))
    };
    let number = Section::main_path().take_while(|earlier| earlier != section).count() + 1;
    html! {
        <section class="slide" data-section={section.name()}>
            <header><h1>{ section.text().title }</h1>{ proof_steps(section.text()) }</header>
            <ContextProvider<ExtraHeight> context={ExtraHeight(6)}>{ section.slide().map(passages) }</ContextProvider<ExtraHeight>>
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
