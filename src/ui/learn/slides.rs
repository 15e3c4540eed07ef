//! The article on a projector. Each section has one or more slides, with one figure and a line or two of text.

use yew::prelude::*;

use super::reading_position::ReadingPosition;
use super::section::Section;
use super::section_view::{passages, proof_outline};
use crate::ui::browser::{Shortcut, use_printing};
use crate::ui::controls::{Button, Icon};
use crate::ui::learn::LearnAction;
use crate::ui::picture::ExtraHeight;
use crate::ui::words::Plain;

/// One slide of a section, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slide {
    pub section: Section,
    pub index: usize,
}

impl Slide {
    /// All slides, in their order.
    pub fn all() -> impl Iterator<Item = Self> {
        Section::main_path()
            .flat_map(|section| (0..section.slides().count()).map(move |index| Self { section, index }))
    }

    /// The slide for the reader's position.
    pub fn at(place: Option<ReadingPosition>) -> Self {
        let section = place.map_or(Section::FIRST, |place| place.section.parent());
        let last = section.slides().count().saturating_sub(1);
        Self { section, index: place.map_or(0, |place| place.slide).min(last) }
    }

    /// The position at which this slide is on show.
    pub fn position(self) -> Option<ReadingPosition> {
        ReadingPosition::start_of(self.section).map(|start| ReadingPosition { slide: self.index, ..start })
    }

    /// The slide that a key leads to. A section that `stands_alone` has only its own slides.
    pub fn after(self, shortcut: Shortcut, stands_alone: bool) -> Option<Self> {
        let slides = self.neighbours(stands_alone);
        let position = slides.iter().position(|&slide| slide == self)?;
        let next = match shortcut {
            Shortcut::Backward => position.checked_sub(1)?,
            Shortcut::Forward | Shortcut::TogglePlay => position + 1,
            Shortcut::First => 0,
            Shortcut::Last => slides.len() - 1,
            _ => return None,
        };
        slides.get(next).copied()
    }

    /// The slides that can be reached from this one, itself included.
    fn neighbours(self, stands_alone: bool) -> Vec<Self> {
        Self::all().filter(|slide| !stands_alone || slide.section == self.section).collect()
    }
}

#[derive(PartialEq, Properties)]
pub struct SlideShowProps {
    pub slide: Slide,
    /// An embedded copy whose link names a section shows only that section's slides.
    pub stands_alone: bool,
    pub send: Callback<LearnAction>,
}

/// A slide with the buttons that lead to its neighbours. On paper, all the neighbours take its place.
#[component]
pub fn SlideShow(SlideShowProps { slide, stands_alone, send }: &SlideShowProps) -> Html {
    let turn = |shortcut| {
        let next = slide.after(shortcut, *stands_alone)?;
        Some(send.reform(move |()| LearnAction::ReadAt(next.position())))
    };
    let is_printing = use_printing();
    let slides = slide.neighbours(*stands_alone);
    let number = slides.iter().take_while(|earlier| *earlier != slide).count() + 1;
    let buttons = html! {
        if slides.len() > 1 {
            <nav aria-label="Slides">
                <Button label="Previous slide" icon={Icon::Back} onclick={turn(Shortcut::Backward)} />
                <Plain text={format!("{number} of {}", slides.len())} />
                <Button label="Next slide" icon={Icon::Forward} onclick={turn(Shortcut::Forward)} />
            </nav>
        }
    };
    html! {
        <>
            <key={slide.section.name()}>{ draw(*slide, buttons) }</>
            <div key="printed" class="printed-slides">
                if is_printing { for slide in slides { { draw(slide, Html::default()) } } }
            </div>
        </>
    }
}

fn draw(Slide { section, index }: Slide, foot: Html) -> Html {
    let contents = section.slides().nth(index).map(passages);
    html! {
        <section class="slide" data-section={section.name()}>
            <header><h1>{ section.text().title }</h1>{ proof_outline(section.text()) }</header>
            <ContextProvider<ExtraHeight> context={ExtraHeight(6)}>{ contents }</ContextProvider<ExtraHeight>>
            { foot }
        </section>
    }
}
