//! The proof, told in *steps* beside one picture. The picture stays in view, and shows the step that is being read.
//!
//! `views.rs` has the picture of each step, and `quiz` the steps in which the reader runs the proof. In print, in a
//! frame and in a low window nothing can stay in view, so there the style sheet shows each step's own picture.

mod add_blocks;
mod following;
pub mod quiz;
mod step;
pub mod views;

use yew::prelude::*;

use self::following::{follow_click, follow_focus, use_reading};
pub use self::step::{Shown, TextStep, quiz_step};
use super::section_view::proof_outline;
use crate::ui::browser::use_value;
use crate::ui::controls::{Button, Icon};
use crate::ui::picture::PictureHeight;
use crate::ui::run::text::proof::PAPER_NOTATION;
use crate::ui::words::{HighlightScope, Plain};

/// How the steps learn which of them is being read, and how that step hands over its picture.
#[derive(Clone, PartialEq)]
struct StoryContext {
    current: Option<AttrValue>,
    show: Callback<Option<Shown>>,
}

#[derive(PartialEq, Properties)]
pub struct StoryProps {
    /// The sections of the proof.
    pub children: Html,
}

#[component]
pub fn Story(StoryProps { children }: &StoryProps) -> Html {
    let node = use_node_ref();
    let (reading, move_by) = use_reading(&node);
    let (shown, show) = use_value(None::<Shown>);
    let (paper, set_paper) = use_value(false);
    let toggle_paper = set_paper.reform(move |()| !paper);

    let reading = reading.as_ref();
    let context = StoryContext { current: reading.map(|reading| reading.step.clone()), show };
    let turn = |by: isize| {
        let exists = reading.is_some_and(|reading| (1..=reading.count).contains(&(reading.number + by)));
        exists.then(|| move_by.reform(move |()| by))
    };
    html! {
        <div ref={node} class="story" onclick={follow_click} onfocusin={follow_focus}>
            <HighlightScope>
                <div class="in-view">
                    if let Some(shown) = shown { { shown.picture(PictureHeight::OfElement, paper) } }
                    if let Some(reading) = reading {
                        <nav aria-label="The steps of the proof">
                            { proof_outline(reading.section.parent().text()) }
                            <Button label={PAPER_NOTATION} class="chip" is_on={paper} onclick={toggle_paper} />
                            <Button label="Previous step (←)" icon={Icon::Back} onclick={turn(-1)} />
                            <Plain text={format!("{} of {}", reading.number, reading.count)} />
                            <Button label="Next step (→)" icon={Icon::Forward} onclick={turn(1)} />
                        </nav>
                    }
                </div>
                <ContextProvider<StoryContext> {context}>
                    <div class="telling-steps">{ children.clone() }</div>
                </ContextProvider<StoryContext>>
            </HighlightScope>
        </div>
    }
}
