//! The article's figures. Each keeps its own state, and the Markdown places it by its name in [`figure`].

pub mod block;
mod comparison;
mod drag_handle;
pub mod exercise;
pub mod floods;
mod online_and_offline;
pub mod opening_game;
pub mod predict;
mod proof;
mod run;
pub mod runs;
mod sketch;
pub mod tenths;
pub mod trap;
pub mod tree;

use yew::prelude::*;

use self::comparison::ComparisonFigure;
use self::exercise::Task;
use self::online_and_offline::beside_offline;
use self::opening_game::OpeningGameFigure;
use self::predict::prediction::{FIRST_PHASE, WITH_BLOCKS};
use self::proof::{HandoverFigure, ProofFigure};
use self::run::RunFigure;
use self::runs::*;
use self::trap::TrapFigure;
use super::section_view::ArticleContext;
use crate::online::Algorithm;
use crate::online::proof::Budget;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene};
use crate::ui::run::ProofStage;

/// The figure of this name. A test checks that the Markdown uses only the names that are listed here.
pub fn figure(name: &str, task: Option<Task>) -> Option<Html> {
    Some(match name {
        "regret" => html! { <OpeningGameFigure {task} /> },
        "trap" => html! { <TrapFigure {task} /> },
        "classes" => fixed_packing(ONE_BIN_FOR_EACH_CLASS, 18, PictureOptions::SIZES),
        "predict-first" => html! { <predict::PredictFigure prediction_task={FIRST_PHASE} {task} /> },
        "floods" => html! { <floods::FloodsFigure budget={Budget::Size} /> },
        "floods-by-weight" => html! { <floods::FloodsFigure budget={Budget::Weight} /> },
        "line-up" => html! { <RunFigure instance={LINE_UP.instance()} step={FIRST_PHASE_ITEMS - 1} /> },
        "predict-second" => html! { <predict::PredictFigure prediction_task={WITH_BLOCKS} {task} /> },
        "never-stop" => what_if(NEVER_STOP, "what-if-never-stop"),
        "ratio-one" => what_if(RATIO_ONE, "what-if-ratio-1"),
        "empty-last" => what_if(EMPTY_LAST, "what-if-empty-last"),
        "huge-in-front" => what_if(HUGE_IN_FRONT, "what-if-huge-in-front"),
        "budgets" => fixed_packing(
            BINS_OF_12,
            12,
            PictureOptions { excess: true, weight: true, value: true, ..PictureOptions::SIZES },
        ),
        "handover" => html! { <HandoverFigure /> },
        "tool" => proof(&[SEVENS], ProofStage::PutItemBack),
        "final-bin" => proof(&[NO_CRITICAL_BIN], ProofStage::FinalBin),
        "ending-by-size" => proof(&[NO_CRITICAL_BIN], ProofStage::Total),
        "critical-bin" => proof(&[WEIGHT_ALONE], ProofStage::CriticalBin),
        "piles" => html! { <block::BlockFigure /> },
        "cross-out" => proof(&[WEIGHT_ALONE], ProofStage::CrossOut),
        "remainder" => proof(WITH_HUGE_ITEMS, ProofStage::Remainder),
        "remainder-cases" => proof(WITH_SPECIAL_BINS, ProofStage::Remainder),
        "before-critical" => proof(&[SHORT_BIN_IN_FRONT], ProofStage::BeforeCriticalBin),
        "ending-by-weight" => proof(&[WEIGHT_ALONE], ProofStage::Total),
        "ending-by-value" => proof(&[VALUE_ALONE], ProofStage::Total),
        "paper-parts" => {
            html! { <ProofFigure runs={&[WEIGHT_ALONE][..]} stage={ProofStage::CriticalBin} always_shows_paper=true /> }
        }
        "tight" => beside_offline(&TIGHT.0.instance(), algorithm("two-phase"), TIGHT.1),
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

/// A stage of the proof on a stuck run. If there are several runs, the reader chooses among them.
fn proof(runs: &'static [Sample], stage: ProofStage) -> Html {
    html! { <ProofFigure {runs} {stage} /> }
}

/// The algorithm of this name, which must be in the catalogue.
fn algorithm(name: &str) -> &'static Algorithm {
    Algorithm::named(name).expect("the article's algorithms are tested")
}

#[derive(PartialEq, Properties)]
struct StaticPictureProps {
    scene: std::rc::Rc<Scene>,
    options: PictureOptions,
}

/// A picture without motion. On a slide it takes all the height that there is.
#[component]
fn StaticPicture(StaticPictureProps { scene, options }: &StaticPictureProps) -> Html {
    let is_slide = use_context::<ArticleContext>().is_some_and(|context| context.is_slide);
    let height = if is_slide { PictureHeight::OfElement } else { PictureHeight::OfBins(13) };
    html! { <Picture {scene} options={*options} {height} speed_percent=0 /> }
}

#[test]
fn the_markdown_places_only_figures_that_exist() {
    use super::section::{Passage, Section};
    let texts = Section::all().flat_map(|section| [Some(section.text()), section.slide()]).flatten();
    for passage in texts.flat_map(|text| text.passages) {
        if let Passage::Figure { name, .. } | Passage::Task { name, .. } = passage {
            assert!(figure(name, None).is_some(), "{name}");
        }
    }
}
