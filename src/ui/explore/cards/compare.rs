//! The cards that show other algorithms on the same items.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::{ALGORITHMS, Algorithm};
use crate::ui::controls::{AlgorithmCard, Button};
use crate::ui::run::text::algorithms as text;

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
