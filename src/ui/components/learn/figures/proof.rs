//! A stage of the proof on one of the article's stuck runs. Explore shows the same pictures on the reader's own run.

use std::rc::Rc;

use yew::prelude::*;

use super::Still;
use crate::ui::components::cards::bound_list;
use crate::ui::components::controls::Button;
use crate::ui::components::learn::chapter::Reading;
use crate::ui::learn::runs::{FIRST_PHASE_ITEMS, LINE_UP, Sample, WITH_HUGE_ITEMS};
use crate::ui::picture::{Scene, Show};
use crate::ui::store::{Run, Stage};
use crate::ui::text::article::frame;
use crate::ui::text::proof::{PAPER_NOTATION, sums};

#[derive(PartialEq, Properties)]
pub struct ProofFigureProps {
    /// The reader chooses among the runs, if there are several.
    pub runs: &'static [Sample],
    pub stage: Stage,
    /// The picture has the paper's notation whatever the switch says.
    #[prop_or_default]
    pub is_the_papers: bool,
}

#[component]
pub fn ProofFigure(&ProofFigureProps { runs, stage, is_the_papers }: &ProofFigureProps) -> Html {
    let (shows_paper, switch) = use_paper_switch();
    // The number of the run, or else the number of groups that are crossed out.
    let choice = use_state_eq(|| 0);
    let chosen = *choice;
    let choose = Callback::from(move |next| choice.set(next));
    let (sample, stage) = match stage {
        Stage::CrossOut(_) => (runs[0], Stage::CrossOut(chosen)),
        _ => (runs[chosen], stage),
    };
    let run = use_memo(sample, |sample| Run::new(sample.instance(), usize::MAX));
    let scene = use_memo((sample, stage), |_| Scene::of_stage(&run, stage));
    let Some(stuck) = run.stuck() else { return Html::default() };
    let bounds = stage.bounds(&stuck);

    let button = |label: String, is_on: Option<bool>, next: usize| {
        html! { <Button {label} {is_on} onclick={choose.reform(move |()| next)} /> }
    };
    let controls = match stage {
        Stage::CrossOut(count) if count < bounds.len() => button(frame::CROSS_OUT.into(), None, count + 1),
        Stage::CrossOut(_) => button(frame::AGAIN.into(), None, 0),
        Stage::CriticalBin | Stage::Total => html! { <span>{ sums(&stuck) }</span> },
        _ if runs.len() > 1 => {
            let (title, first) =
                if runs == WITH_HUGE_ITEMS { (frame::HUGE_ITEMS, 0) } else { (frame::CASE, 1) };
            let choices = (0..runs.len())
                .map(|index| button((first + index).to_string(), Some(index == chosen), index));
            html! { <div class="row" role="group" aria-label={title}>{ title }{ for choices }</div> }
        }
        _ => Html::default(),
    };
    let show = Show::of_proof(stage, stuck.ending(), shows_paper || is_the_papers);
    html! {
        <>
            <Still scene={Rc::clone(&*scene)} {show} />
            <div class="row choices">{ controls }if !is_the_papers { { switch } }</div>
            if stage == Stage::Remainder { { bound_list(&bounds, &stuck) } }
        </>
    }
}

/// The bins at the end of a first phase.
#[component]
pub fn Handover() -> Html {
    let (paper, switch) = use_paper_switch();
    let scene = use_memo((), |()| Scene::of_run(&Run::new(LINE_UP.instance(), FIRST_PHASE_ITEMS)));
    html! {
        <>
            <Still scene={Rc::clone(&*scene)} show={Show { excess: true, weight: true, value: true, paper, ..Show::TYPES }} />
            <div class="row choices">{ switch }</div>
        </>
    }
}

/// Whether the article shows the paper's notation, and a switch for that.
#[hook]
fn use_paper_switch() -> (bool, Html) {
    let Some(Reading { shows_paper, set_shows_paper, .. }) = use_context() else {
        return (false, Html::default());
    };
    let onclick = Callback::from(move |()| set_shows_paper.set(!shows_paper));
    (shows_paper, html! { <Button label={PAPER_NOTATION} class="chip" is_on={shows_paper} {onclick} /> })
}
