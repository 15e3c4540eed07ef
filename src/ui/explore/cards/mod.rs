//! Chooses the cards beside the picture of Explore: the last step or the proof, and whatever else is switched on.

mod budgets;
mod compare;
mod proof;
mod rules;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use self::budgets::budgets_card;
use self::compare::compare_cards;
use self::proof::ProofCard;
use self::rules::{InvariantsCard, rules_card, step_card};
use crate::ui::browser::{Embed, Panel, find, reveal};
use crate::ui::controls::{Button, Icon, OfflineCard, verdict_line};
use crate::ui::explore::text;
use crate::ui::run::text::{guarantee as guarantee_text, steps};
use crate::ui::run::{Edit, GuaranteeStatus, SidePacking, ViewLayer, Workspace};
use crate::ui::words::{Plain, use_page};

#[derive(Clone, PartialEq, Properties)]
pub struct SideCardsProps {
    pub workspace: Rc<Workspace>,
    pub embed: Option<Embed>,
    pub guarantee: Rc<GuaranteeStatus>,
    pub onedit: Callback<Edit>,
}

/// The cards from top to bottom. Which of them are shown depends on the layers, the layout and the run.
#[component]
pub fn SideCards(SideCardsProps { workspace, embed, guarantee, onedit }: &SideCardsProps) -> Html {
    let Workspace { run, layers, beside, .. } = &**workspace;
    let instance = &run.instance;
    let is_presenting = use_page().display.is_presenting;
    let is_full_page = embed.is_none() && !is_presenting;

    // A compact copy shows the panels that its link names. A projector shows the rules unless it shows the proof.
    let has_panel = |panel| embed.as_ref().is_some_and(|embed| embed.panels.contains(&panel));
    let shows_proof = run.is_stuck() && (embed.is_none() || has_panel(Panel::Proof));
    let shows_step = !shows_proof && (embed.is_none() || has_panel(Panel::Why));
    let projector_shows_rules = is_presenting && shows_step && beside.is_none();
    let shows_rules = layers.has(ViewLayer::Rules) || has_panel(Panel::Rules) || projector_shows_rules;
    let shows_budgets = layers.has(ViewLayer::Budgets) || has_panel(Panel::Budgets);
    let shows_invariants = layers.has(ViewLayer::Invariants) || has_panel(Panel::Invariants);
    let shows_packing = *beside == Some(SidePacking::Offline);
    let shows_rivals = *beside == Some(SidePacking::Compare);
    // Where there is no offline packing to draw, its card gives the verdict.
    let shows_verdict = (is_full_page || shows_budgets) && (!shows_packing || guarantee.holds());

    let switches = [
        (shows_rules, ".card.rules"),
        (shows_budgets, ".budgets"),
        (shows_invariants, ".invariants"),
        (shows_packing, ".beside"),
    ];
    let switched_on = switches.into_iter().filter(|(is_on, _)| *is_on).map(|(_, card)| card.to_owned());
    // A rival's card is known by its place, so that the page scrolls when one is added, and not when one is replaced.
    let rivals = (1..=workspace.rivals.len()).filter(|_| shows_rivals);
    let rival_cards = rivals.map(|number| format!(":nth-child({number} of [data-algorithm])"));
    let marker = use_scroll_to_new_card(switched_on.chain(rival_cards).collect());

    let button = |label: &'static str, icon: Option<Icon>, edit: Edit| {
        let class = if icon.is_some() { "plain" } else { "link" };
        html! { if is_full_page { <Button {label} {icon} {class} onclick={onedit.reform(move |()| edit.clone())} /> } }
    };
    let close = button("Close", Some(Icon::Close), Edit::ShowBeside(None));
    let proof = html! { <ProofCard {workspace} {onedit} /> };
    if shows_proof && is_presenting {
        return proof;
    }
    html! {
        <>
            <span ref={marker} hidden=true />
            if let Some(score) = workspace.score {
                <div class="card score">
                    <b><Plain text={steps::score(score)} /></b>
                    { button("Stop predicting", Some(Icon::Close), Edit::TogglePredict) }
                </div>
            }
            if shows_proof {
                { proof }
            } else if shows_step {
                { step_card(run, button(text::rules_switch(shows_rules), None, Edit::ToggleLayer(ViewLayer::Rules))) }
            }
            if shows_rules { { rules_card(run) } }
            if shows_verdict {
                <section class="card guarantee">
                    { verdict_line(instance, guarantee) }
                    if guarantee.holds() && run.step() > 0 && !shows_packing {
                        { button("Show how", None, Edit::ShowBeside(Some(SidePacking::Offline))) }
                    }
                </section>
            }
            if shows_packing {
                <OfflineCard {instance} {guarantee}>{ close }</OfflineCard>
            } else if shows_rivals {
                { compare_cards(workspace, is_full_page.then_some(onedit), close) }
            }
            if shows_budgets { { budgets_card(run) } }
            if shows_invariants { <InvariantsCard run={run.clone()} /> }
            if is_full_page && !run.is_stuck() {
                <section class="card challenge">
                    <h2>{ text::CHALLENGE }</h2>
                    <p class="aside"><Plain text={guarantee_text::challenge(instance, guarantee)} /></p>
                    if layers.has(ViewLayer::Weight) && layers.has(ViewLayer::Value) {
                        <p class="aside"><Plain text={guarantee_text::bookkeeping(instance)} /></p>
                    }
                </section>
            }
        </>
    }
}

/// Brings a card into view when it is switched on. `cards` are the selectors of those that are on. The result must
/// be put on an element beside the cards.
#[hook]
fn use_scroll_to_new_card(cards: Vec<String>) -> NodeRef {
    let owns_window = use_page().owns_window;
    let shown_before = use_mut_ref(|| cards.clone());
    let marker = use_node_ref();
    use_effect_with((cards, marker.clone()), move |(cards, marker)| {
        let before = shown_before.replace(cards.clone());
        if owns_window
            && let Some(opened) = cards.iter().find(|card| !before.contains(card))
            && let Some(side) = marker.cast::<Element>().and_then(|marker| marker.parent_element())
            && let Some(card) = find(&side, opened)
        {
            reveal(card);
        }
    });
    marker
}
