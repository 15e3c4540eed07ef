//! The card that shows one algorithm's packing.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::puzzle::Puzzle;
use crate::ui::picture::{Picture, PictureHeight, Scene};
use crate::ui::run::text::algorithms as text;
use crate::ui::words::{HighlightScope, Plain, Prose};

#[derive(PartialEq, Properties)]
pub struct AlgorithmProps {
    pub algorithm: &'static Algorithm,
    pub instance: Rc<Instance>,
    pub step: usize,
    #[prop_or(PictureHeight::OfBins(9))]
    pub height: PictureHeight,
}

/// One algorithm's bins, its result, and the reason for its last step.
#[component]
pub fn AlgorithmCard(AlgorithmProps { algorithm, instance, step, height }: &AlgorithmProps) -> Html {
    let description = text::describe(algorithm);
    let body = match algorithm.run(instance, *step) {
        Err(error) => html! { <p class="aside"><Plain text={error.to_string()} /></p> },
        Ok(outcome) => html! {
            <HighlightScope>
                <p class={classes!("result", Puzzle::is_broken(&outcome).then_some("over"))}>
                    <Plain text={text::result(algorithm, &outcome)} />
                </p>
                <Picture scene={Scene::of_outcome(instance, &outcome)} height={*height} />
                <p class="reason"><Prose text={text::reason(instance, &outcome)} /></p>
            </HighlightScope>
        },
    };
    html! {
        <section key={algorithm.name} class="card beside" data-algorithm={algorithm.name}>
            <h3>{ description.title }</h3>
            { body }
            <p class="aside">
                <Prose text={description.idea} />
                { " " }
                <Prose text={description.trust} />
            </p>
        </section>
    }
}
