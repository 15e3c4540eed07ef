//! The article's figures. Each keeps its own state, and the Markdown places it by its name in [`figure`].

mod comparison;
pub mod drill;
pub mod exercise;
pub mod floods;
pub mod known_bounds;
mod online_and_offline;
pub mod opening_game;
pub mod predict;
pub mod recipe;
mod run;
pub mod runs;
mod sketch;
pub mod tenths;
pub mod trap;
pub mod tree;

use std::rc::Rc;

use yew::prelude::*;

use self::comparison::ComparisonFigure;
use self::drill::DrillFigure;
use self::drill::questions::Drill;
use self::exercise::Task;
use self::floods::FloodsFigure;
use self::online_and_offline::{offline, titled};
use self::opening_game::OpeningGameFigure;
use self::predict::prediction::{FIRST_PHASE, WITH_BLOCKS};
use self::run::RunFigure;
use self::runs::*;
use self::trap::TrapFigure;
use super::section_view::ArticleContext;
use crate::online::Algorithm;
use crate::online::proof::Budget;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene};
use crate::ui::run::{Moment, ProofStage, Run};

/// The figure of this name. A test checks that the Markdown uses only the names that are listed here.
pub fn figure(name: &str, task: Option<Task>) -> Option<Html> {
    Some(match name {
        "regret" => html! { <OpeningGameFigure {task} /> },
        "trap" => html! { <TrapFigure {task} /> },
        "classes" => fixed_packing(ONE_BIN_FOR_EACH_CLASS, 18, PictureOptions::SIZES),
        "name-classes" => html! { <DrillFigure drill={Drill::Classes} {task} /> },
        "types" => seven_types(),
        "predict-first" => html! { <predict::PredictFigure prediction_task={FIRST_PHASE} {task} /> },
        "floods" => html! { <FloodsFigure budget={Budget::Size} regular=1 /> },
        "floods-with-three" => html! { <FloodsFigure budget={Budget::Size} regular=3 /> },
        "floods-by-weight" => html! { <FloodsFigure budget={Budget::Weight} regular=2 /> },
        "three-by-weight" => html! { <FloodsFigure budget={Budget::Weight} regular=3 /> },
        "recipe" => html! { <recipe::RecipeFigure /> },
        "line-up" => line_up(Moment::at(FIRST_PHASE_ITEMS - 1)),
        "before-line-up" => line_up(Moment::on_arrival(FIRST_PHASE_ITEMS)),
        "lined-up" => line_up(Moment::at(FIRST_PHASE_ITEMS)),
        "second-phase" => line_up(Moment::at(usize::MAX)),
        "predict-second" => html! { <predict::PredictFigure prediction_task={WITH_BLOCKS} {task} /> },
        "never-stop" => what_if(NEVER_STOP, "what-if-never-stop"),
        "ratio-one" => what_if(RATIO_ONE, "what-if-ratio-1"),
        "empty-last" => what_if(EMPTY_LAST, "what-if-empty-last"),
        "huge-in-front" => what_if(HUGE_IN_FRONT, "what-if-huge-in-front"),
        "budgets" => fixed_packing(BINS_OF_12, 12, with_all_measures(PictureOptions::SIZES)),
        "name-budgets" => html! { <DrillFigure drill={Drill::Budgets} {task} /> },
        "handover" => {
            let scene = Scene::of_run(&Run::new(LINE_UP.instance(), FIRST_PHASE_ITEMS));
            html! { <StaticPicture {scene} options={with_all_measures(PictureOptions::TYPES)} /> }
        }
        "set-aside" => html! { <DrillFigure drill={Drill::SetAside} {task} /> },
        "paper-parts" => {
            let scene = Scene::of_stage(&Run::new(BY_WEIGHT.instance(), usize::MAX), ProofStage::Total);
            html! { <StaticPicture {scene} options={PictureOptions::of_proof(ProofStage::Total, Budget::Weight, true)} /> }
        }
        "known-bounds" => html! { <known_bounds::KnownBoundsFigure /> },
        "tight" => two_sixes_apart(),
        "tree" => html! { <tree::TreeFigure {task} /> },
        _ => return None,
    })
}

/// A picture of a given packing, in bins that are `rim` high.
fn fixed_packing((sample, bins): FixedPacking, rim: i64, options: PictureOptions) -> Html {
    html! { <StaticPicture scene={Scene::of_placements(&sample.instance(), bins, rim.into())} {options} /> }
}

/// The algorithm of this name beside the paper's, on the same items.
fn what_if(sample: Sample, name: &str) -> Html {
    html! { <ComparisonFigure instance={sample.instance()} algorithms={vec![algorithm(name), algorithm("two-phase")]} /> }
}

/// The run that ends its first phase with every kind of bin, opened at a moment.
fn line_up(moment: Moment) -> Html {
    html! { <RunFigure instance={LINE_UP.instance()} {moment} /> }
}

/// One bin of each type. No run has them all at once.
fn seven_types() -> Html {
    let (sample, bins) = ONE_BIN_OF_EACH_TYPE;
    let mut scene = Scene::with_placements(&sample.instance(), bins.to_vec(), 18.into());
    scene.types = scene.bins.iter().filter_map(|bin| bin.classify(scene.instance.scale())).collect();
    html! { <StaticPicture scene={Rc::new(scene)} options={PictureOptions { types: true, ..PictureOptions::SIZES }} /> }
}

/// The best that can be done once two 6s lie apart, beside the packing in hindsight.
fn two_sixes_apart() -> Html {
    let (sample, bins) = TIGHT;
    let online = Scene::of_placements(&sample.instance(), &TIGHT_ONLINE, 18.into());
    html! { <div class="pair">{ titled("With low bins", online, None) }{ offline(&sample.instance(), bins) }</div> }
}

fn with_all_measures(options: PictureOptions) -> PictureOptions {
    PictureOptions { excess: true, weight: true, value: true, ..options }
}

/// The algorithm of this name, which must be in the catalogue.
fn algorithm(name: &str) -> &'static Algorithm {
    Algorithm::named(name).expect("the article's algorithms are tested")
}

#[derive(PartialEq, Properties)]
struct StaticPictureProps {
    scene: Rc<Scene>,
    options: PictureOptions,
}

/// A picture without motion. On a slide it takes all the height that there is.
#[component]
fn StaticPicture(StaticPictureProps { scene, options }: &StaticPictureProps) -> Html {
    let is_slide = use_context::<ArticleContext>().is_some_and(|context| context.is_slide);
    let height = if is_slide { PictureHeight::OfElement } else { PictureHeight::OfBins(11) };
    html! { <Picture {scene} options={*options} {height} speed_percent=0 /> }
}
