//! What the page computes about a puzzle. The list of puzzles is in `src/puzzle.rs`, which the command shares.

use std::rc::Rc;

use crate::model::Instance;
use crate::online::Outcome;
use crate::puzzle::Puzzle;
use crate::ui::picture::Scene;
use crate::ui::run::Run;

impl Puzzle {
    /// How the puzzle's algorithm packs the items that have arrived.
    pub fn outcome(self, run: &Run) -> Outcome {
        self.algorithm().run(&run.instance, run.step()).expect("these algorithms take any number of bins")
    }

    /// The packing of the puzzle's algorithm. `outcome` must be that algorithm's outcome on this run.
    pub fn scene(self, run: &Run, outcome: &Outcome) -> Rc<Scene> {
        if self == Self::TwoPhase { Scene::of_run(run) } else { Scene::of_outcome(&run.instance, outcome) }
    }

    /// The puzzle's bins before the first item.
    pub fn empty_run(self) -> Run {
        let instance = Instance::new(self.bins(), 12.into(), []).expect("a few empty bins are an instance");
        Run::against(Some(self.algorithm()), Rc::new(instance), 0)
    }
}
