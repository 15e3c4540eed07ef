//! What the side card of Explore holds: the reason for the last step, the layers that are on, and the challenge.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::reveal;
use crate::ui::components::cards::{
    Budgets, Compare, Invariants, OfflineCard, ProofStory, Rules, StepCard, VerdictLine,
};
use crate::ui::components::controls::{Button, Icon};
use crate::ui::components::words::{Page, Plain};
use crate::ui::store::{Beside, Edit, Embed, Guarantee, Layer, Panel, Workspace};
use crate::ui::text::{guarantee as guarantee_text, page, steps};

#[derive(PartialEq, Properties)]
pub struct SideCardsProps {
    pub workspace: Rc<Workspace>,
    pub embed: Option<Embed>,
    pub guarantee: Rc<Guarantee>,
    pub onedit: Callback<Edit>,
}

#[component]
pub fn SideCards(SideCardsProps { workspace, embed, guarantee, onedit }: &SideCardsProps) -> Html {
    let Workspace { run, layers, beside, .. } = &**workspace;
    let instance = &run.instance;
    let is_presenting = use_context::<Page>().is_some_and(|page| page.display.is_presenting);
    let is_usual = embed.is_none() && !is_presenting;

    // A compact copy shows the panels that its link names. A projector shows the rules unless it shows the proof.
    let has_panel = |panel| embed.as_ref().is_some_and(|embed| embed.panels.contains(&panel));
    let shows_proof = run.has_failed() && (embed.is_none() || has_panel(Panel::Proof));
    let shows_step = !shows_proof && (embed.is_none() || has_panel(Panel::Why));
    let has_rules_by_itself = is_presenting && shows_step && beside.is_none();
    let shows_rules = layers.has(Layer::Rules) || has_panel(Panel::Rules) || has_rules_by_itself;
    let shows_budgets = layers.has(Layer::Budgets) || has_panel(Panel::Budgets);
    let shows_invariants = layers.has(Layer::Invariants) || has_panel(Panel::Invariants);
    let shows_packing = *beside == Some(Beside::Offline);
    // Where there is no offline packing to draw, its card gives the verdict.
    let shows_verdict = (is_usual || shows_budgets) && (!shows_packing || guarantee.holds());

    let marker = use_node_ref();
    use_revealing(
        &marker,
        [
            (shows_rules, ".card.rules"),
            (shows_budgets, ".budgets"),
            (shows_invariants, ".invariants"),
            (shows_packing, ".beside"),
            (*beside == Some(Beside::Compare), ".beside"),
        ],
    );

    let button = |label: &'static str, icon: Option<Icon>, edit: Edit| {
        let class = if icon.is_some() { "plain" } else { "link" };
        html! { if is_usual { <Button {label} {icon} {class} onclick={onedit.reform(move |()| edit.clone())} /> } }
    };
    let close = button("Close", Some(Icon::Close), Edit::Show(None));
    let proof = html! {
        <ProofStory run={run.clone()} stage={workspace.stage} shows_paper={layers.has(Layer::Paper)} {onedit} />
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
                    { button(page::rules_switch(shows_rules), None, Edit::ToggleLayer(Layer::Rules)) }
                </StepCard>
            }
            if shows_rules { <Rules run={run.clone()} /> }
            if shows_verdict {
                <section class="card guarantee">
                    <VerdictLine {instance} {guarantee} />
                    if guarantee.holds() && run.step() > 0 && !shows_packing {
                        { button("Show how", None, Edit::Show(Some(Beside::Offline))) }
                    }
                </section>
            }
            if shows_packing {
                <OfflineCard {instance} {guarantee}>{ close }</OfflineCard>
            } else if *beside == Some(Beside::Compare) {
                <Compare
                    rivals={workspace.rivals.clone()}
                    {instance}
                    step={run.step()}
                    ontoggle={is_usual.then(|| onedit.reform(Edit::ToggleRival))}
                >
                    { close }
                </Compare>
            }
            if shows_budgets { <Budgets run={run.clone()} /> }
            if shows_invariants { <Invariants run={run.clone()} /> }
            if is_usual && !run.has_failed() {
                <section class="card challenge">
                    <h2>{ page::CHALLENGE }</h2>
                    <p class="aside"><Plain text={guarantee_text::challenge(instance, guarantee)} /></p>
                    if layers.has(Layer::Weight) && layers.has(Layer::Value) {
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
fn use_revealing(sibling: &NodeRef, cards: [(bool, &'static str); 5]) {
    let owns_window = use_context::<Page>().is_some_and(|page| page.owns_window);
    let shown_before = use_mut_ref(|| cards);
    let sibling = sibling.clone();
    use_effect_with(cards, move |cards| {
        let before = shown_before.replace(*cards);
        let opened = cards.iter().zip(before).find(|((is_shown, _), (was_shown, _))| *is_shown && !was_shown);
        let find = |selector| sibling.cast::<Element>()?.parent_element()?.query_selector(selector).ok()?;
        if let Some(card) = opened.and_then(|((_, selector), _)| find(selector)).filter(|_| owns_window) {
            reveal(card);
        }
    });
}
