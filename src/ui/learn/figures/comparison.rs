//! A figure in which the reader steps through several algorithms, side by side on the same items.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::ui::controls::{AlgorithmCard, PlaybackControls, use_playback};
use crate::ui::run::{Moment, Run};

#[derive(PartialEq, Properties)]
pub struct ComparisonFigureProps {
    pub instance: Rc<Instance>,
    /// The algorithms, from left to right.
    pub algorithms: Vec<&'static Algorithm>,
}

#[component]
pub fn ComparisonFigure(ComparisonFigureProps { instance, algorithms }: &ComparisonFigureProps) -> Html {
    let step = use_state_eq(|| Moment::at(usize::MAX));
    let run = use_memo((instance.clone(), *step), |(instance, step)| {
        Run::new(instance.clone(), 0).at_moment(*step)
    });
    let onseek = Callback::from(move |to| step.set(to));
    let playback = use_playback(Some(&run), onseek.clone());
    html! {
        <div class="versus">
            <div class="side-by-side">
                for &algorithm in algorithms {
                    <AlgorithmCard key={algorithm.name} {algorithm} {instance} step={run.step()} />
                }
            </div>
            <PlaybackControls run={Run::clone(&run)} {playback} {onseek} />
        </div>
    }
}
