//! The cards that show other algorithms on the same items.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::{ALGORITHMS, Algorithm};
use crate::ui::components::controls::Button;
use crate::ui::components::svg::Picture;
use crate::ui::components::words::{HighlightScope, Plain, Prose};
use crate::ui::picture::{PictureHeight, Scene};
use crate::ui::store::Puzzle;
use crate::ui::text::algorithms as text;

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
                { description.trust.map(|text| html! { <Prose {text} /> }) }
            </p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct CompareProps {
    pub rivals: Vec<&'static Algorithm>,
    pub instance: Rc<Instance>,
    pub step: usize,
    /// Adds or removes an algorithm. Without this callback, the user cannot choose the algorithms.
    pub ontoggle: Option<Callback<&'static Algorithm>>,
    /// These stand beside the list of algorithms to choose from.
    pub children: Html,
}

/// The list to choose algorithms from, and a card for each chosen one.
#[component]
pub fn CompareCards(CompareProps { rivals, instance, step, ontoggle, children }: &CompareProps) -> Html {
    let switch = |algorithm: &'static Algorithm, ontoggle: &Callback<_>| {
        html! {
            <Button
                class="chip"
                label={text::describe(algorithm).title}
                is_on={rivals.contains(&algorithm)}
                onclick={ontoggle.reform(move |()| algorithm)}
            />
        }
    };
    // The list begins with the paper's algorithm, which has the main picture.
    let others = &ALGORITHMS[1..];
    html! {
        <>
            if let Some(ontoggle) = ontoggle {
                <div class="card chooser">
                    <details>
                        <summary>{ "Compare with…" }</summary>
                        <div class="chips">
                            { for others.iter().map(|algorithm| switch(algorithm, ontoggle)) }
                        </div>
                    </details>
                    { children.clone() }
                </div>
            }
            for &algorithm in rivals {
                <AlgorithmCard key={algorithm.name} {algorithm} {instance} {step} />
            }
        </>
    }
}
