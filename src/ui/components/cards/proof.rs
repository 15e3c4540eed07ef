//! The proof of a failed run, told stage by stage on its own bins.

use yew::prelude::*;

use super::piles::Piles;
use super::step::RunProps;
use crate::online::proof::Failure;
use crate::ui::components::controls::{Button, Icon};
use crate::ui::components::words::{Lights, Plain, Pointer, Prose};
use crate::ui::picture::Subject;
use crate::ui::store::{Run, Stage, stages};
use crate::ui::text::numbers::Units;
use crate::ui::text::{inequalities, proof as text};

#[derive(PartialEq, Properties)]
pub struct ProofProps {
    pub run: Run,
    /// The stage that is told, from 0.
    pub stage: usize,
    pub onstage: Callback<usize>,
}

/// It dims the bins that a stage is not about, in the pictures of its `Spotlight`.
#[component]
pub fn ProofStory(ProofProps { run, stage: index, onstage }: &ProofProps) -> Html {
    let failure = run.packing.failure();
    let stages = failure.as_ref().map(stages).unwrap_or_default();
    let stage = stages.get(*index).or(stages.last()).copied();

    let chosen = use_state_eq(|| None);
    let blocks = failure.as_ref().map(Failure::piled_blocks).unwrap_or_default();
    // Only the first of them can be short, so the second is the one to begin with.
    let block =
        chosen.filter(|block| blocks.contains(block)).unwrap_or(blocks.start + usize::from(blocks.len() > 1));
    let piles = failure
        .as_ref()
        .filter(|_| stage == Some(Stage::Piles))
        .and_then(|failure| failure.piles(block, &run.instance));

    let focus = match stage {
        Some(Stage::Weigh(part)) => {
            failure.as_ref().and_then(|failure| failure.places(part)).map(Subject::Places)
        }
        _ => piles.as_ref().map(|piles| Subject::Bins(piles.bins.clone())),
    };
    let focus_on = use_context::<Lights>().map(|lights| lights.focus_on);
    use_effect_with((focus, focus_on), |(focus, focus_on)| {
        focus_on.iter().for_each(|focus_on| focus_on.set(focus.clone()));
        let focus_on = focus_on.clone();
        move || focus_on.into_iter().for_each(|focus_on| focus_on.set(None))
    });

    let Some((failure, stage)) = failure.zip(stage) else { return Html::default() };
    let telling = text::tell(stage, run, &failure, piles.as_ref());
    let go_to = |index: Option<usize>| {
        index.filter(|&index| index < stages.len()).map(|index| onstage.reform(move |()| index))
    };
    let choose = |block: Option<usize>| {
        let chosen = chosen.setter();
        block
            .filter(|block| blocks.contains(block))
            .map(|block| Callback::from(move |()| chosen.set(Some(block))))
    };
    html! {
        <section class="card proof" data-exit={failure.exit().name()}>
            <nav aria-label="The proof">
                <Button label="Back" onclick={go_to(index.checked_sub(1))} />
                <small><Plain text={format!("Proof, {} of {}", index + 1, stages.len())} /></small>
                <Button label="Next" class="primary" onclick={go_to(Some(index + 1))} />
            </nav>
            <div class="telling" aria-live="polite">
                <h2><Plain text={telling.title} /></h2>
                <p class="gist"><Prose text={telling.gist} /></p>
                if stage == Stage::Piles {
                    <Piles run={run.clone()} {block} />
                    if blocks.len() > 1 {
                        <div class="pager">
                            <Button
                                label="Earlier block"
                                icon={Icon::Back}
                                onclick={choose(block.checked_sub(1))}
                            />
                            <Plain text={format!("block {}", block + 1)} />
                            <Button
                                label="Later block"
                                icon={Icon::Forward}
                                onclick={choose(Some(block + 1))}
                            />
                        </div>
                    }
                }
                <p class="detail">
                    <Prose text={telling.detail} />
                </p>
                if stage == Stage::Total { <p class="detail"><Prose text={text::LINK_TO_ARTICLE} /></p> }
            </div>
            <details class="detail">
                <summary>{ inequalities::TITLE }</summary>
                <Inequalities run={run.clone()} />
            </details>
        </section>
    }
}

#[component]
fn Inequalities(RunProps { run, .. }: &RunProps) -> Html {
    let units = Units(run.packing.grid);
    html! {
        <ol class="inequalities">
            for step in run.packing.failure().map(|failure| failure.argument()).unwrap_or_default() {
                <li>
                    <Pointer subject={Subject::Bins(step.bins.clone())}>
                        <Prose text={inequalities::inequality(&step, units)} />
                    </Pointer>
                    <small><Plain text={inequalities::reason(step.claim, units)} /></small>
                </li>
            }
        </ol>
    }
}
