//! Chooses the cards beside the picture of Explore: the last step or the proof, and whatever else is switched
//! on.

mod budgets;
mod compare;
mod rules;
mod step;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use self::budgets::BudgetsCard;
use self::compare::CompareCards;
use self::rules::{InvariantsCard, RulesCard};
use self::step::StepCard;
use crate::ui::browser::{Embed, Panel, reveal};
use crate::ui::controls::{Button, Icon, OfflineCard, ProofCard, VerdictLine};
use crate::ui::explore::text;
use crate::ui::run::text::{guarantee as guarantee_text, steps};
use crate::ui::run::{Edit, GuaranteeStatus, SidePacking, ViewLayer, Workspace};
use crate::ui::words::{PageContext, Plain};

#[derive(PartialEq, Properties)]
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
    let is_presenting = use_context::<PageContext>().is_some_and(|page| page.display.is_presenting);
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
    // Where there is no offline packing to draw, its card gives the verdict.
    let shows_verdict = (is_full_page || shows_budgets) && (!shows_packing || guarantee.holds());

    let marker = use_node_ref();
    use_scroll_to_new_card(
        &marker,
        [
            (shows_rules, ".card.rules"),
            (shows_budgets, ".budgets"),
            (shows_invariants, ".invariants"),
            (shows_packing, ".beside"),
            (*beside == Some(SidePacking::Compare), ".beside"),
        ],
    );

    let button = |label: &'static str, icon: Option<Icon>, edit: Edit| {
        let class = if icon.is_some() { "plain" } else { "link" };
        html! { if is_full_page { <Button {label} {icon} {class} onclick={onedit.reform(move |()| edit.clone())} /> } }
    };
    let close = button("Close", Some(Icon::Close), Edit::ShowBeside(None));
    let proof = html! {
        <ProofCard run={run.clone()} stage={workspace.stage} shows_paper={layers.has(ViewLayer::Paper)} {onedit} />
    };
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
                <StepCard run={run.clone()}>
                    { button(text::rules_switch(shows_rules), None, Edit::ToggleLayer(ViewLayer::Rules)) }
                </StepCard>
            }
            if shows_rules { <RulesCard run={run.clone()} /> }
            if shows_verdict {
                <section class="card guarantee">
                    <VerdictLine {instance} {guarantee} />
                    if guarantee.holds() && run.step() > 0 && !shows_packing {
                        { button("Show how", None, Edit::ShowBeside(Some(SidePacking::Offline))) }
                    }
                </section>
            }
            if shows_packing {
                <OfflineCard {instance} {guarantee}>{ close }</OfflineCard>
            } else if *beside == Some(SidePacking::Compare) {
                <CompareCards
                    rivals={workspace.rivals.clone()}
                    {instance}
                    step={run.step()}
                    ontoggle={is_full_page.then(|| onedit.reform(Edit::ToggleRival))}
                >
                    { close }
                </CompareCards>
            }
            if shows_budgets { <BudgetsCard run={run.clone()} /> }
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

/// Brings a card into view when it is switched on. Each card comes with whether it is shown, and with its selector.
/// `sibling` is any element beside the cards.
#[hook]
fn use_scroll_to_new_card(sibling: &NodeRef, cards: [(bool, &'static str); 5]) {
    let owns_window = use_context::<PageContext>().is_some_and(|page| page.owns_window);
    let shown_before = use_mut_ref(|| cards);
    let sibling = sibling.clone();
    use_effect_with(cards, move |cards| {
        let before = shown_before.replace(*cards);
        let opened = cards.iter().zip(before).find(|((is_shown, _), (was_shown, _))| *is_shown && !was_shown);
        let find = |selector| sibling.cast::<Element>()?.parent_element()?.query_selector(selector).ok()?;
        if owns_window
            && let Some(((_, selector), _)) = opened
            && let Some(card) = find(selector)
        {
            reveal(card);
        }
    });
}
