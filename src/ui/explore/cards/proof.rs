//! The card that tells the proof on a stuck run, stage by stage.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::online::proof::{Bound, Stuck};
use crate::ui::controls::Button;
use crate::ui::run::text::proof as text;
use crate::ui::run::{Edit, ProofStage, ViewLayer, Workspace, stages};
use crate::ui::words::numbers::Units;
use crate::ui::words::{Highlight, Highlighter, PageLink, Plain, Prose};

#[derive(PartialEq, Properties)]
pub struct ProofProps {
    pub workspace: Rc<Workspace>,
    pub onedit: Callback<Edit>,
}

/// The words of one stage, with buttons for the previous and the next stage.
#[component]
pub fn ProofCard(ProofProps { workspace, onedit }: &ProofProps) -> Html {
    let Workspace { run, stage: index, layers, .. } = &**workspace;
    let shows_paper = layers.has(ViewLayer::Paper);
    // The words scroll within their card, and each stage begins at its top.
    let telling = use_node_ref();
    use_effect_with((telling.clone(), *index), |(telling, _)| {
        let words = telling.cast::<Element>();
        let cards = words.as_ref().and_then(|words| words.closest(".cards").ok()?);
        words.into_iter().chain(cards).for_each(|scrolled| scrolled.set_scroll_top(0));
    });
    let Some((stuck, failure)) = run.stuck().zip(run.packing.failure()) else { return Html::default() };
    let stages = stages(&stuck);
    let stage = stages.get(*index).copied().unwrap_or(ProofStage::Total);
    let Some(stage_text) = text::stage_text(stage, run, &stuck) else { return Html::default() };
    let go_to = |index: Option<usize>| {
        index
            .filter(|&index| index < stages.len())
            .map(|index| onedit.reform(move |()| Edit::SeekStage(index)))
    };
    html! {
        <section class="card proof" data-exit={failure.exit().name()} data-ending={stuck.ending().name()}>
            <nav aria-label="The proof">
                <Button label="Back" onclick={go_to(index.checked_sub(1))} />
                <small><Plain text={format!("Proof, {} of {}", index + 1, stages.len())} /></small>
                <Button label="Next" class="primary" onclick={go_to(Some(index + 1))} />
            </nav>
            <div ref={telling} class="telling">
                <div aria-live="polite">
                    <h2><Plain text={stage_text.title} /></h2>
                    <p class="gist"><Prose text={stage_text.gist} /></p>
                </div>
                <p class="detail aside"><Plain text={stage_text.detail} /></p>
                { bound_list(&stage.bounds(&stuck), &stuck) }
                <p class="row ends">
                    <PageLink to={format!("#lesson={}", stage_text.section)}><Plain text={stage_text.claims} /></PageLink>
                    <Button
                        label={text::PAPER_NOTATION}
                        class="chip"
                        is_on={shows_paper}
                        onclick={onedit.reform(|()| Edit::ToggleLayer(ViewLayer::Paper))}
                    />
                </p>
                if shows_paper { <p class="aside"><Plain text={text::paper_exit(failure.exit())} /></p> }
            </div>
        </section>
    }
}

/// The reason for each line of the ledger. Pointing at a line lights up its bins.
fn bound_list(bounds: &[Bound], stuck: &Stuck) -> Html {
    let units = Units(stuck.packing.grid);
    html! {
        <ul class="bound-list">
            for bound in bounds {
                <li>
                    <Highlighter highlight={Highlight::Bins(bound.bins.clone())}><Plain text={format!("{}:", text::numbered_bins(&bound.bins))} /></Highlighter>
                    { " " }
                    <small><Plain text={text::reason(bound, units)} /></small>
                </li>
            }
        </ul>
    }
}
