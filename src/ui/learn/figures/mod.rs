//! The article's figures. Each keeps its own state, and the Markdown places it by its name in [`figure`].

pub mod drill;
pub mod exercise;
pub mod floods;
pub mod known_bounds;
pub mod opening_game;
pub mod predict;
pub mod recipe;
mod run;
pub mod runs;
pub mod tenths;
pub mod trap;
pub mod tree;

use std::rc::Rc;

use yew::prelude::*;

use self::drill::{Drill, DrillFigure};
use self::exercise::Task;
use self::floods::FloodsFigure;
use self::predict::{FIRST_PHASE, PredictFigure, WITH_BLOCKS};
use self::run::RunFigure;
use self::runs::*;
use crate::online::Algorithm;
use crate::online::proof::Budget;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene};
use crate::ui::run::{Moment, ProofStage, Run};

/// The figure of this name. A test checks that the Markdown uses only the names that are listed here.
pub fn figure(name: &str, task: Option<Task>, is_slide: bool) -> Option<Html> {
    // A picture without motion takes all the height that a slide has.
    let height = if is_slide { PictureHeight::OfElement } else { PictureHeight::OfBins(11) };
    let still = |scene: Rc<Scene>, options: PictureOptions| {
        html! { <Picture {scene} {options} {height} speed_percent=0 /> }
    };
    Some(match name {
        "regret" => html! { <opening_game::OpeningGameFigure {task} /> },
        "trap" => html! { <trap::TrapFigure {task} /> },
        "classes" => still(packed(ONE_BIN_FOR_EACH_CLASS, 18), PictureOptions::SIZES),
        "name-classes" => html! { <DrillFigure drill={Drill::Classes} {task} /> },
        "types" => still(seven_types(), PictureOptions { types: true, ..PictureOptions::SIZES }),
        "predict-first" => html! { <PredictFigure start={FIRST_PHASE} {task} /> },
        "floods" => html! { <FloodsFigure budget={Budget::Size} regular=1 /> },
        "floods-with-three" => html! { <FloodsFigure budget={Budget::Size} regular=3 /> },
        "floods-by-weight" => html! { <FloodsFigure budget={Budget::Weight} regular=2 /> },
        "three-by-weight" => html! { <FloodsFigure budget={Budget::Weight} regular=3 /> },
        "recipe" => html! { <recipe::RecipeFigure /> },
        "line-up" => html! { <RunFigure sample={LINE_UP} moment={Moment::at(FIRST_PHASE_ITEMS - 1)} /> },
        "before-line-up" => {
            html! { <RunFigure sample={LINE_UP} moment={Moment::on_arrival(FIRST_PHASE_ITEMS)} /> }
        }
        "lined-up" => html! { <RunFigure sample={LINE_UP} moment={Moment::at(FIRST_PHASE_ITEMS)} /> },
        "second-phase" => html! { <RunFigure sample={LINE_UP} /> },
        "predict-second" => html! { <PredictFigure start={WITH_BLOCKS} {task} /> },
        "never-stop" => html! { <RunFigure sample={NEVER_STOP} rival="what-if-never-stop" /> },
        "ratio-one" => html! { <RunFigure sample={RATIO_ONE} rival="what-if-ratio-1" /> },
        "empty-last" => html! { <RunFigure sample={EMPTY_LAST} rival="what-if-empty-last" /> },
        "huge-in-front" => html! { <RunFigure sample={HUGE_IN_FRONT} rival="what-if-huge-in-front" /> },
        "budgets" => still(packed(BINS_OF_12, 12), with_all_measures(PictureOptions::SIZES)),
        "name-budgets" => html! { <DrillFigure drill={Drill::Budgets} {task} /> },
        "handover" => {
            let run = Run::new(LINE_UP.instance(), FIRST_PHASE_ITEMS);
            still(Scene::of_run(&run), with_all_measures(PictureOptions::TYPES))
        }
        "set-aside" => html! { <DrillFigure drill={Drill::SetAside} {task} /> },
        "paper-parts" => {
            let options = PictureOptions::of_proof(ProofStage::Total, Budget::Weight, true);
            still(Scene::of_stage(&BY_WEIGHT.run(), ProofStage::Total), options)
        }
        "known-bounds" => html! { <known_bounds::KnownBoundsFigure /> },
        "tight" => beside_offline("With low bins", packed(TIGHT, 18), &TIGHT_OFFLINE, None),
        "tree" => html! { <tree::TreeFigure {task} /> },
        _ => return None,
    })
}

/// One bin of each type. No run has them all at once.
pub fn seven_types() -> Rc<Scene> {
    let (sample, bins) = ONE_BIN_OF_EACH_TYPE;
    let mut scene = Scene::with_placements(&sample.instance(), bins.to_vec(), 18.into());
    scene.types = scene.bins.iter().filter_map(|bin| bin.classify(scene.instance.scale())).collect();
    Rc::new(scene)
}

fn with_all_measures(options: PictureOptions) -> PictureOptions {
    PictureOptions { excess: true, weight: true, value: true, ..options }
}

/// The algorithm of this name, which must be in the catalogue.
fn algorithm(name: &str) -> &'static Algorithm {
    Algorithm::named(name).expect("the article's algorithms are tested")
}

/// Online bins of 18, beside bins of 12 at the same scale. `offline` gives each item its bin among those.
fn beside_offline(
    title: &str,
    online: Rc<Scene>,
    offline: &[usize],
    onpick: Option<Callback<usize>>,
) -> Html {
    let offline = Scene::of_placements(&online.instance, offline, 12.into());
    html! {
        <div class="pair">
            <div class="titled">
                <h3>{ title }</h3>
                <Picture scene={online} height={PictureHeight::OfBins(12)} {onpick} />
            </div>
            <div class="titled">
                <h3>{ "In hindsight" }</h3>
                <Picture scene={offline} height={PictureHeight::OfBins(8)} />
            </div>
        </div>
    }
}

/// An SVG of this many pixels. A screen reader hears the `point` in place of the shapes.
fn drawing(width: i32, height: i32, point: String, shapes: Vec<Html>) -> Html {
    let view_box = format!("0 0 {width} {height}");
    let [width, height] = [width, height].map(|length| length.to_string());
    html! {
        <svg class="picture" viewBox={view_box} {width} {height} role="img" aria-label={point}>{ for shapes }</svg>
    }
}
