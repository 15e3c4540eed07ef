//! A stage of the proof on one of the article's stuck runs. Explore shows the same pictures on the reader's own run.

use std::rc::Rc;

use yew::prelude::*;

use super::StaticPicture;
use super::runs::{FIRST_PHASE_ITEMS, LINE_UP, Sample, WITH_HUGE_ITEMS};
use crate::ui::controls::Button;
use crate::ui::learn::section_view::ArticleContext;
use crate::ui::learn::text as common;
use crate::ui::picture::{PictureOptions, Scene};
use crate::ui::run::text::proof::PAPER_NOTATION;
use crate::ui::run::{ProofStage, Run};

#[derive(PartialEq, Properties)]
pub struct ProofFigureProps {
    /// The reader chooses among the runs, if there are several.
    pub runs: &'static [Sample],
    pub stage: ProofStage,
    /// Whether the picture has the paper's notation in any case, and no switch for it.
    #[prop_or_default]
    pub always_shows_paper: bool,
}

/// The picture of one stage, with whatever buttons that stage needs.
#[component]
pub fn ProofFigure(&ProofFigureProps { runs, stage, always_shows_paper }: &ProofFigureProps) -> Html {
    let (shows_paper, switch) = use_paper_switch();
    // In the stage `CrossOut`, the reader chooses how many groups are crossed out. In the others, the reader
    // chooses the run.
    let choice = use_state_eq(|| 0);
    let chosen = *choice;
    let choose = Callback::from(move |next| choice.set(next));
    let sample = runs[chosen];
    let run = use_memo(sample, |sample| Run::new(sample.instance(), usize::MAX));
    let scene = use_memo((sample, stage), |_| Scene::of_stage(&run, stage));
    let Some(stuck) = run.stuck() else { return Html::default() };

    let button = |label: String, is_on: Option<bool>, next: usize| {
        html! { <Button {label} {is_on} onclick={choose.reform(move |()| next)} /> }
    };
    let controls = match stage {
        _ if runs.len() > 1 => {
            let (title, first) =
                if runs == WITH_HUGE_ITEMS { (common::HUGE_ITEMS, 0) } else { (common::CASE, 1) };
            let choices = (0..runs.len())
                .map(|index| button((first + index).to_string(), Some(index == chosen), index));
            html! { <div class="row" role="group" aria-label={title}>{ title }{ for choices }</div> }
        }
        _ => Html::default(),
    };
    let options = PictureOptions::of_proof(stage, stuck.ending(), shows_paper || always_shows_paper);
    html! {
        <>
            <StaticPicture scene={Rc::clone(&*scene)} {options} />
            <div class="row choices">{ controls }if !always_shows_paper { { switch } }</div>
        </>
    }
}

/// The bins at the end of a first phase.
#[component]
pub fn HandoverFigure() -> Html {
    let (paper, switch) = use_paper_switch();
    let scene = use_memo((), |()| Scene::of_run(&Run::new(LINE_UP.instance(), FIRST_PHASE_ITEMS)));
    html! {
        <>
            <StaticPicture scene={Rc::clone(&*scene)} options={PictureOptions { excess: true, weight: true, value: true, paper, ..PictureOptions::TYPES }} />
            <div class="row choices">{ switch }</div>
        </>
    }
}

/// Whether the article shows the paper's notation, and a switch for that.
#[hook]
fn use_paper_switch() -> (bool, Html) {
    let Some(ArticleContext { shows_paper, set_shows_paper, .. }) = use_context() else {
        return (false, Html::default());
    };
    let onclick = Callback::from(move |()| set_shows_paper.set(!shows_paper));
    (shows_paper, html! { <Button label={PAPER_NOTATION} class="chip" is_on={shows_paper} {onclick} /> })
}
