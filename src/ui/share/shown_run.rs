//! The run in the main picture, whoever has packed it: its steps, and the name of its files.

use std::rc::Rc;

use super::text;
use crate::formats::write_link;
use crate::model::Instance;
use crate::online::{Algorithm, Outcome};
use crate::ui::picture::{PictureOptions, Scene};
use crate::ui::run::text::{algorithms, steps};
use crate::ui::run::{Moment, Run};

#[derive(PartialEq)]
pub struct ShownRun {
    pub packer: Packer,
    /// The moment on show. The worst case of a rule has none, because only its picture knows how far it has played.
    pub moment: Option<Moment>,
    /// The stage on show, from 0, if the page is telling the proof.
    pub stage: Option<usize>,
    pub options: PictureOptions,
    pub beside: Beside,
}

/// Who puts the items into the bins.
#[derive(PartialEq)]
pub enum Packer {
    Paper(Run),
    /// The algorithm of a puzzle.
    Other(&'static Algorithm, Run),
    /// The user, in a game. The scene has all items.
    Player(Rc<Scene>),
    /// The user's rule, on its worst case. The scene has all items.
    OwnRule(Rc<Scene>),
}

/// The other packings of the same items that stand beside the main picture.
#[derive(PartialEq)]
pub enum Beside {
    Nothing,
    Offline,
    Algorithms(Vec<&'static Algorithm>),
}

/// One moment of a run.
pub struct Step {
    pub scene: Rc<Scene>,
    /// What has just happened and why, with markup.
    pub sentence: String,
    /// The name of the rule that placed the last item, if the packer has such rules.
    pub rule: &'static str,
}

impl ShownRun {
    pub fn instance(&self) -> &Rc<Instance> {
        match &self.packer {
            Packer::Paper(run) | Packer::Other(_, run) => &run.instance,
            Packer::Player(whole) | Packer::OwnRule(whole) => &whole.instance,
        }
    }

    pub fn last_step(&self) -> usize {
        match &self.packer {
            Packer::Paper(run) | Packer::Other(_, run) => run.last_step,
            Packer::Player(whole) | Packer::OwnRule(whole) => whole.arrived(),
        }
    }

    /// The moments from one step to another. The step that ends the paper's first phase has two.
    pub fn moments(&self, from: usize, to: usize) -> Vec<Moment> {
        let line_up = match &self.packer {
            Packer::Paper(run) if run.opponent.is_none() => run.second_phase_from,
            _ => None,
        };
        let mut moments = Vec::new();
        for step in from..=to {
            moments.extend((line_up == Some(step)).then_some(Moment::on_arrival(step)));
            moments.push(Moment::at(step));
        }
        moments
    }

    pub fn step(&self, moment: Moment) -> Step {
        match &self.packer {
            Packer::Paper(run) => step_of_paper(&run.at_moment(moment)),
            Packer::Other(algorithm, run) => {
                step_of_outcome(&run.instance, &outcome_of(algorithm, &run.instance, moment.step))
            }
            Packer::Player(whole) | Packer::OwnRule(whole) => step_of_packing(whole, moment.step),
        }
    }

    /// The run at its end, if the paper's algorithm is stuck there, so that there is a proof to tell.
    pub fn stuck_run(&self) -> Option<Run> {
        let Packer::Paper(run) = &self.packer else { return None };
        Some(run.at(usize::MAX)).filter(|run| run.opponent.is_none() && run.is_stuck())
    }

    /// The packer's name in a file's name, and its title.
    pub fn packer_names(&self) -> (&'static str, &'static str) {
        match self.packer {
            Packer::Paper(_) => ("two-phase", "The 1.5 algorithm"),
            Packer::Other(algorithm, _) => (algorithm.name, algorithms::describe(algorithm).title),
            Packer::Player(_) => ("game", "A game against the adversary"),
            Packer::OwnRule(_) => ("rule", "The worst case of a rule"),
        }
    }

    /// A name such as `binstretch-first-fit-4-bins-a3f2-steps-1-8`. The four signs come from the items and from what is
    /// drawn of them. It has only signs that LaTeX takes in a file's name.
    pub fn file_name(&self, part: &str) -> String {
        let mut contents = write_link(self.instance(), &[]).into_bytes();
        let PictureOptions { types, blocks, hatching, weight, value, paper, .. } = self.options;
        let has_offline = self.beside == Beside::Offline;
        contents.extend([types, blocks, hatching, weight, value, paper, has_offline].map(u8::from));
        if let Beside::Algorithms(algorithms) = &self.beside {
            contents.extend(algorithms.iter().flat_map(|algorithm| algorithm.name.bytes()));
        }
        if let Packer::Player(whole) | Packer::OwnRule(whole) = &self.packer {
            contents.extend(whole.placements.iter().map(|&bin| bin as u8));
        }
        // 65,521 is the largest prime with four hexadecimal digits.
        let tag = contents.iter().fold(0, |tag, &byte| (tag * 257 + u32::from(byte)) % 65_521);
        format!("binstretch-{}-{}-bins-{tag:04x}-{part}", self.packer_names().0, self.instance().bins())
    }
}

/// What a puzzle's algorithm does with the first `step` items.
pub fn outcome_of(algorithm: &Algorithm, instance: &Instance, step: usize) -> Outcome {
    algorithm.run(instance, step).expect("the algorithms of the puzzles take any number of bins")
}

fn step_of_paper(run: &Run) -> Step {
    let decision = run.step().checked_sub(1).and_then(|item| run.packing.decisions.get(item));
    let rule = decision.map_or("", |decision| decision.rule().name());
    Step { scene: Scene::of_run(run), sentence: steps::reason(run), rule }
}

fn step_of_outcome(instance: &Rc<Instance>, outcome: &Outcome) -> Step {
    let scene = Scene::of_outcome(instance, outcome);
    let last = outcome.placed.last().filter(|_| outcome.failed.is_none());
    let sentence = text::with_reason(&scene, &algorithms::reason(instance, outcome));
    Step { scene, sentence, rule: last.map_or("", |placement| placement.rule.name()) }
}

/// The first `step` items of a packing for which the page knows no reasons.
fn step_of_packing(whole: &Scene, step: usize) -> Step {
    let placements = whole.placements.iter().copied().take(step).collect();
    let scene = Scene::with_placements(&whole.instance, placements, whole.rim);
    let scene = Rc::new(Scene { is_rim_worst_load: whole.is_rim_worst_load, ..scene });
    Step { sentence: text::placement(&scene), scene, rule: "" }
}
