//! The cards that show other algorithms on the same items.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::model::Instance;
use crate::online::{ALGORITHMS, Algorithm};
use crate::ui::browser::reveal;
use crate::ui::controls::{AlgorithmCard, Button};
use crate::ui::run::text::algorithms as text;
use crate::ui::words::{PageContext, Plain};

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
    let (papers, others) = (&ALGORITHMS[0], &ALGORITHMS[1..]);
    let papers_line = use_node_ref();
    use_scroll_to_new_rival(&papers_line, rivals);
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
            if let Ok(outcome) = papers.run(instance, *step) {
                <p ref={&papers_line} class="card papers">
                    <b>{ text::describe(papers).title }</b>
                    <br />
                    <Plain text={text::result(papers, &outcome)} />
                </p>
            }
            for &algorithm in rivals {
                <AlgorithmCard key={algorithm.name} {algorithm} {instance} {step} />
            }
        </>
    }
}

/// Brings the card of a newly chosen algorithm into view. `sibling` is any element beside the cards.
#[hook]
fn use_scroll_to_new_rival(sibling: &NodeRef, rivals: &[&'static Algorithm]) {
    let owns_window = use_context::<PageContext>().is_some_and(|page| page.owns_window);
    let count_before = use_mut_ref(|| rivals.len());
    let sibling = sibling.clone();
    use_effect_with((rivals.len(), rivals.last().map(|rival| rival.name)), move |&(count, newest)| {
        let card_of = |name| {
            let cards = sibling.cast::<Element>()?.parent_element()?;
            cards.query_selector(&format!("[data-algorithm={name}]")).ok()?
        };
        if count > count_before.replace(count) && owns_window {
            newest.and_then(card_of).into_iter().for_each(reveal);
        }
    });
}
