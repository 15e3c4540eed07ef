//! Algorithms side by side on the same items, to be stepped through.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::online::Algorithm;
use crate::ui::components::cards::AlgorithmCard;
use crate::ui::components::controls::Transport;
use crate::ui::hooks::use_playback;
use crate::ui::store::{Moment, Run};

#[derive(PartialEq, Properties)]
pub struct VersusProps {
    pub instance: Rc<Instance>,
    /// From left to right.
    pub algorithms: Vec<&'static Algorithm>,
    /// The step that it opens at. Give the figure a key to make it start afresh with other items.
    #[prop_or(usize::MAX)]
    pub step: usize,
}

#[component]
pub fn Versus(VersusProps { instance, algorithms, step }: &VersusProps) -> Html {
    let step = use_state_eq(|| Moment::at(*step));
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
            <Transport run={Run::clone(&run)} {playback} {onseek} />
        </div>
    }
}
