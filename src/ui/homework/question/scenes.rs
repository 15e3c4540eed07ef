//! The pictures of a question, of an answer to it, and of its solution.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Answer, Kind, Question};
use crate::model::{Instance, Number};
use crate::online::pack;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, ProofMarks, Scene};
use crate::ui::run::{ProofStage, Run};
use crate::ui::words::Highlight;

/// The bins by their numbers, with the first items where `placements` puts them.
pub fn placed_by_hand(instance: &Rc<Instance>, placements: &[usize]) -> Rc<Scene> {
    // A link may name bins or items that do not exist.
    let possible = placements.iter().take(instance.len()).take_while(|&&bin| bin < instance.bins()).count();
    let rim = instance.grid().share_of_capacity(3, 2);
    Scene::of_placements(instance, &placements[..possible], rim)
}

/// The algorithm's bins by their numbers, with nothing that would give their types or their list away. The numbers
/// of the `picked` bins are marked.
pub fn before_line_up(instance: &Rc<Instance>, picked: &[usize]) -> Rc<Scene> {
    let rim = instance.grid().share_of_capacity(3, 2);
    let scene = Scene::with_placements(instance, pack(instance).placements().collect(), rim);
    let marks = ProofMarks { named: vec![Highlight::Bins(picked.to_vec())], ..ProofMarks::default() };
    Rc::new(Scene { marks: Some(marks), ..scene })
}

pub fn whole_run(instance: &Rc<Instance>) -> Run {
    Run::new(instance.clone(), usize::MAX)
}

/// How the question's algorithm packs the first items and these further ones.
pub fn attacked(question: &Question, further: &[Number]) -> Option<Rc<Scene>> {
    let Kind::Break(algorithm) = question.kind else { return None };
    let instance = Rc::new(question.with_items(further).ok()?);
    let outcome = algorithm.run(&instance, instance.len()).ok()?;
    Some(Scene::of_outcome(&instance, &outcome))
}

/// Which picture of a question is wanted.
#[derive(Clone, PartialEq)]
pub enum Shown {
    Question,
    Answer(Answer),
    Solution,
}

/// The picture, unless words say it all.
fn picture_of(question: &Question, shown: &Shown) -> Option<(Rc<Scene>, PictureOptions)> {
    let plain = |scene| Some((scene, PictureOptions::SIZES));
    let instance = &question.instance;
    match (question.kind, shown) {
        (Kind::Trace, Shown::Question) => plain(placed_by_hand(instance, &[])),
        (Kind::Trace, Shown::Answer(Answer::Trace(bins))) => plain(placed_by_hand(instance, bins)),
        (Kind::Weigh(_), Shown::Solution) => {
            let options =
                PictureOptions { weight: true, value: true, hatching: false, ..PictureOptions::TYPES };
            Some((Scene::of_run(&whole_run(instance)), options))
        }
        (Kind::Weigh(_), _) => plain(before_line_up(instance, &[])),
        (Kind::Proof, Shown::Solution) => {
            let run = whole_run(instance);
            let options = PictureOptions::of_proof(ProofStage::Total, run.stuck()?.ending(), false);
            Some((Scene::of_stage(&run, ProofStage::Total), options))
        }
        (Kind::Proof, _) => Some((Scene::of_question(&whole_run(instance), &[]), PictureOptions::QUESTION)),
        (Kind::Break(_), Shown::Question) => plain(attacked(question, &[])?),
        (Kind::Break(_), Shown::Answer(Answer::Break(further))) => plain(attacked(question, further)?),
        (_, Shown::Solution) => picture_of(question, &Shown::Answer(question.solution.clone())),
        _ => None,
    }
}

#[derive(PartialEq, Properties)]
pub struct StillProps {
    pub question: Rc<Question>,
    pub shown: Shown,
}

/// A picture in which nothing moves, for solutions and for paper.
#[component]
pub fn Still(StillProps { question, shown }: &StillProps) -> Html {
    let picture =
        use_memo((question.clone(), shown.clone()), |(question, shown)| picture_of(question, shown));
    let Some((scene, options)) = Option::clone(&picture) else { return Html::default() };
    html! { <Picture {scene} {options} height={PictureHeight::OfBins(13)} speed_percent=0 /> }
}
