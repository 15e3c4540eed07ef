//! The article's figures. Each has one idea, and its own state. The Markdown places them by name.

mod block;
mod floods;
mod online_and_offline;
mod predict;
mod proof;
mod tree;

use yew::prelude::*;

use self::online_and_offline::{RegretGame, Trap, beside_offline};
use self::proof::{Handover, ProofFigure};
use super::chapter::Reading;
use super::exercise::Task;
use crate::online::Algorithm;
use crate::online::proof::Budget;
use crate::ui::components::figures::{RunFigure, Versus};
use crate::ui::components::picture::Picture;
use crate::ui::learn::prediction::{FIRST_PHASE, WITH_BLOCKS};
use crate::ui::learn::runs::*;
use crate::ui::picture::{Height, Scene, Show};
use crate::ui::store::Stage;

/// The figure of this name. A test holds the Markdown to the names that are listed here.
pub fn figure(name: &str, task: Option<Task>) -> Option<Html> {
    Some(match name {
        "regret" => html! { <RegretGame {task} /> },
        "trap" => html! { <Trap {task} /> },
        "classes" => packed(ONE_BIN_FOR_EACH_CLASS, 18, Show::SIZES),
        "predict-first" => html! { <predict::Predict drill={FIRST_PHASE} {task} /> },
        "floods" => html! { <floods::Floods budget={Budget::Size} /> },
        "floods-by-weight" => html! { <floods::Floods budget={Budget::Weight} /> },
        "line-up" => html! { <RunFigure instance={LINE_UP.instance()} step={FIRST_PHASE_ITEMS - 1} /> },
        "predict-second" => html! { <predict::Predict drill={WITH_BLOCKS} {task} /> },
        "never-stop" => what_if(NEVER_STOP, "what-if-never-stop"),
        "ratio-one" => what_if(RATIO_ONE, "what-if-ratio-1"),
        "empty-last" => what_if(EMPTY_LAST, "what-if-empty-last"),
        "huge-in-front" => what_if(HUGE_IN_FRONT, "what-if-huge-in-front"),
        "budgets" => packed(BINS_OF_12, 12, Show { excess: true, weight: true, value: true, ..Show::SIZES }),
        "handover" => html! { <Handover /> },
        "tool" => proof(&[SEVENS], Stage::Tool),
        "final-bin" => proof(&[NO_CRITICAL_BIN], Stage::FinalBin),
        "ending-by-size" => proof(&[NO_CRITICAL_BIN], Stage::Total),
        "critical-bin" => proof(&[WEIGHT_ALONE], Stage::CriticalBin),
        "piles" => html! { <block::BlockFigure /> },
        "cross-out" => proof(&[WEIGHT_ALONE], Stage::CrossOut(0)),
        "remainder" => proof(WITH_HUGE_ITEMS, Stage::Remainder),
        "remainder-cases" => proof(WITH_SPECIAL_BINS, Stage::Remainder),
        "before-critical" => proof(&[SHORT_BIN_IN_FRONT], Stage::BeforeCriticalBin),
        "ending-by-weight" => proof(&[WEIGHT_ALONE], Stage::Total),
        "ending-by-value" => proof(&[VALUE_ALONE], Stage::Total),
        "paper-parts" => {
            html! { <ProofFigure runs={&[WEIGHT_ALONE][..]} stage={Stage::CriticalBin} is_the_papers=true /> }
        }
        "tight" => beside_offline(&TIGHT.0.instance(), algorithm("two-phase"), TIGHT.1),
        "tree" => html! { <tree::Tree {task} /> },
        _ => return None,
    })
}

fn packed((sample, bins): Packed, rim: i64, show: Show) -> Html {
    html! { <Still scene={Scene::of_placements(&sample.instance(), bins, rim.into(), false)} {show} /> }
}

fn what_if(sample: Sample, name: &str) -> Html {
    html! { <Versus instance={sample.instance()} algorithms={vec![algorithm(name), algorithm("two-phase")]} /> }
}

fn proof(runs: &'static [Sample], stage: Stage) -> Html {
    html! { <ProofFigure {runs} {stage} /> }
}

fn algorithm(name: &str) -> &'static Algorithm {
    Algorithm::named(name).expect("the article's algorithms are tested")
}

#[derive(PartialEq, Properties)]
struct StillProps {
    scene: std::rc::Rc<Scene>,
    show: Show,
}

/// A picture that no item flies into. On a slide it takes all the height that there is.
#[component]
fn Still(StillProps { scene, show }: &StillProps) -> Html {
    let is_slide = use_context::<Reading>().is_some_and(|reading| reading.is_slide);
    html! { <Picture {scene} show={*show} height={if is_slide { Height::OfFrame } else { Height::OfBins(13) }} tempo=0 /> }
}

#[test]
fn the_markdown_places_only_figures_that_exist() {
    use crate::ui::learn::{Passage, Section};
    let chapters = Section::all().flat_map(|section| [Some(section.chapter()), section.slide()]).flatten();
    for passage in chapters.flat_map(|chapter| chapter.passages) {
        if let Passage::Figure { name, .. } | Passage::Task { name, .. } = passage {
            assert!(figure(name, None).is_some(), "{name}");
        }
    }
}
