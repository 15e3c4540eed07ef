//! The pictures of a question, of an answer to it, and of its solution.

use std::rc::Rc;

use yew::prelude::*;

use crate::homework::{Answer, BreakQuestion, Question};
use crate::model::{Instance, Number};
use crate::online::pack;
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, ProofMarks, Scene};
use crate::ui::run::{ProofStage, Run};
use crate::ui::words::Highlight;

/// The bins by their numbers, with the first items where `placements` puts them.
pub fn placed_by_hand(instance: &Instance, placements: &[usize]) -> Rc<Scene> {
    // A link may name bins or items that do not exist.
    let possible = placements.iter().take(instance.len()).take_while(|&&bin| bin < instance.bins()).count();
    let rim = instance.grid().share_of_capacity(3, 2);
    Scene::of_placements(&Rc::new(instance.clone()), &placements[..possible], rim)
}

/// The algorithm's bins by their numbers, with nothing that would give their types or their list away. The numbers
/// of the `picked` bins are marked.
pub fn before_line_up(instance: &Instance, picked: &[usize]) -> Rc<Scene> {
    let rim = instance.grid().share_of_capacity(3, 2);
    let scene =
        Scene::with_placements(&Rc::new(instance.clone()), pack(instance).placements().collect(), rim);
    let marks = ProofMarks { named: vec![Highlight::Bins(picked.to_vec())], ..ProofMarks::default() };
    Rc::new(Scene { marks: Some(marks), ..scene })
}

pub fn whole_run(instance: &Instance) -> Run {
    Run::new(Rc::new(instance.clone()), usize::MAX)
}

/// How the question's algorithm packs the first items and these further ones.
pub fn attacked(question: &BreakQuestion, further: &[Number]) -> Option<Rc<Scene>> {
    let instance = Rc::new(question.with_items(further).ok()?);
    let outcome = question.algorithm.run(&instance, instance.len()).ok()?;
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
    match (question, shown) {
        (Question::Trace(trace), Shown::Question) => plain(placed_by_hand(&trace.instance, &[])),
        (Question::Trace(trace), Shown::Answer(Answer::Trace(bins))) => {
            plain(placed_by_hand(&trace.instance, bins))
        }
        (Question::Weigh(weigh), Shown::Solution) => {
            let options =
                PictureOptions { weight: true, value: true, hatching: false, ..PictureOptions::TYPES };
            Some((Scene::of_run(&whole_run(&weigh.instance)), options))
        }
        (Question::Weigh(weigh), _) => plain(before_line_up(&weigh.instance, &[])),
        (Question::Proof(proof), Shown::Solution) => {
            let run = whole_run(&proof.instance);
            let options = PictureOptions::of_proof(ProofStage::Total, run.stuck()?.ending(), false);
            Some((Scene::of_stage(&run, ProofStage::Total), options))
        }
        (Question::Proof(proof), _) => {
            Some((Scene::of_question(&whole_run(&proof.instance), &[]), PictureOptions::QUESTION))
        }
        (Question::Break(target), Shown::Question) => plain(attacked(target, &[])?),
        (Question::Break(target), Shown::Answer(Answer::Break(further))) => plain(attacked(target, further)?),
        (_, Shown::Solution) => picture_of(question, &Shown::Answer(question.solution())),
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
