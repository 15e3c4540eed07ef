//! The article's figures. Each has one idea, and its own state.

mod block;
mod bounds;
mod classes;
mod exits;
mod floods;
mod floor;
mod offline_bin;
mod online_and_offline;
mod predict;
mod stuck;

use std::rc::Rc;

use yew::prelude::*;

use crate::online::Algorithm;
use crate::ui::components::figures::{RunFigure, Versus};
use crate::ui::components::picture::Picture;
use crate::ui::learn::runs::Sample;
use crate::ui::picture::{Height, Scene, Show};
use crate::ui::store::Run;
use crate::ui::text::article::Figure;

pub fn figure(figure: &Figure) -> Html {
    match *figure {
        Figure::Regret => html! { <online_and_offline::RegretGame /> },
        Figure::Trap => html! { <online_and_offline::Trap /> },
        Figure::BesideOffline(sample, name, offline) => {
            online_and_offline::beside_offline(&sample.instance(), algorithm(name), offline)
        }
        Figure::Floor => html! { <floor::Floor /> },
        Figure::Classes => classes::classes(),
        Figure::Predict(drill, task) => html! { <predict::Predict {drill} {task} /> },
        Figure::Floods(measure) => html! { <floods::Floods {measure} /> },
        Figure::Still(sample) => {
            html! { <Picture scene={at_the_end(sample)} show={Show::TYPES} height={Height::OfBins(10)} /> }
        }
        Figure::Playback(sample, step) => html! { <RunFigure instance={sample.instance()} {step} /> },
        Figure::Versus(sample, name) => {
            html! {
                <Versus
                    instance={sample.instance()}
                    algorithms={vec![algorithm(name), algorithm("two-phase")]}
                />
            }
        }
        Figure::Squeeze(block, task) => {
            html! { <block::BlockFigure {block} task={Some(task)} shows_piles=false /> }
        }
        Figure::Piles(block, task) => html! { <block::BlockFigure {block} {task} shows_piles=true /> },
        Figure::OfflineBin(measure, task) => html! { <offline_bin::OfflineBin {measure} {task} /> },
        Figure::Parts(sample) => stuck::parts(sample.instance()),
        Figure::Meeting => html! { <stuck::Meeting /> },
        Figure::Budgets(sample, last) => stuck::budgets(sample, last),
        Figure::Exits => exits::map(),
        Figure::ExitRuns => html! { <exits::Runs /> },
        Figure::Bounds => bounds::bounds(),
        Figure::Sources => bounds::sources(),
    }
}

/// The paper's algorithm after the last item.
fn at_the_end(sample: Sample) -> Rc<Scene> {
    Scene::of_run(&Run::new(sample.instance(), usize::MAX))
}

fn algorithm(name: &str) -> &'static Algorithm {
    Algorithm::named(name).expect("the article's algorithms are tested")
}
