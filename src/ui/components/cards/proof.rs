//! The proof of a failed run, told stage by stage on its own bins.

use yew::prelude::*;

use crate::online::proof::{Bound, Stuck};
use crate::ui::components::controls::Button;
use crate::ui::components::words::{Link, Plain, Pointer, Prose};
use crate::ui::picture::Subject;
use crate::ui::store::{Edit, Layer, Run, Stage, stages};
use crate::ui::text::numbers::Units;
use crate::ui::text::proof as text;

#[derive(PartialEq, Properties)]
pub struct ProofProps {
    pub run: Run,
    /// The stage that is told, from 0.
    pub stage: usize,
    pub shows_paper: bool,
    pub onedit: Callback<Edit>,
}

#[component]
pub fn ProofStory(ProofProps { run, stage: index, shows_paper, onedit }: &ProofProps) -> Html {
    let Some((stuck, failure)) = run.stuck().zip(run.packing.failure()) else { return Html::default() };
    let stages = stages(&stuck);
    let stage = stages.get(*index).copied().unwrap_or(Stage::Total);
    let Some(telling) = text::tell(stage, run, &stuck) else { return Html::default() };
    let go_to = |index: Option<usize>| {
        index
            .filter(|&index| index < stages.len())
            .map(|index| onedit.reform(move |()| Edit::SeekStage(index)))
    };
    let (claims, lesson) = telling.claims;
    html! {
        <section class="card proof" data-exit={failure.exit().name()} data-ending={stuck.ending().name()}>
            <nav aria-label="The proof">
                <Button label="Back" onclick={go_to(index.checked_sub(1))} />
                <small><Plain text={format!("Proof, {} of {}", index + 1, stages.len())} /></small>
                <Button label="Next" class="primary" onclick={go_to(Some(index + 1))} />
            </nav>
            <div class="telling">
                <div aria-live="polite">
                    <h2><Plain text={telling.title} /></h2>
                    <p class="gist"><Prose text={telling.gist} /></p>
                </div>
                <p class="detail aside"><Plain text={telling.detail} /></p>
                if !matches!(stage, Stage::CrossOut(_)) { { bound_list(&stage.bounds(&stuck), &stuck) } }
                <p class="row ends">
                    <Link to={format!("#lesson={lesson}")}><Plain text={claims} /></Link>
                    <Button
                        label={text::PAPER_NOTATION}
                        class="chip"
                        is_on={*shows_paper}
                        onclick={onedit.reform(|()| Edit::ToggleLayer(Layer::Paper))}
                    />
                </p>
                if *shows_paper { <p class="aside"><Plain text={text::paper_exit(failure.exit())} /></p> }
            </div>
        </section>
    }
}

/// A line for each bound, which lights up its bins.
pub fn bound_list(bounds: &[Bound], stuck: &Stuck) -> Html {
    let units = Units(stuck.packing.grid);
    html! {
        <ul class="bound-list">
            for bound in bounds {
                <li>
                    <Pointer subject={Subject::Bins(bound.bins.clone())}><Prose text={text::bound(bound, units)} /></Pointer>
                    { " " }
                    <small><Plain text={text::reason(bound, units)} /></small>
                </li>
            }
        </ul>
    }
}
