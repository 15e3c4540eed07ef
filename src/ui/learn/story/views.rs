//! The picture of each step, by the name that the Markdown gives it. Most are a stage of Explore's proof.

use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::online::proof::BoundReason::{FinalBin, Groups, HugeItemDots, LargeItemDots, Remainder};
use crate::online::proof::claims::{claim3_did_not_fit, claim7_pairs};
use crate::online::proof::{BoundReason, Budget, Stuck};
use crate::ui::learn::figures::runs::*;
use crate::ui::picture::{Ledger, PictureOptions, ProofMarks, Scene, groups};
use crate::ui::run::{ProofStage, Run, largest_group};
use crate::ui::words::Highlight;

/// A picture of the proof, with its ledger.
#[derive(Clone, PartialEq)]
pub struct View {
    pub scene: Rc<Scene>,
    pub options: PictureOptions,
}

impl View {
    /// A run with these marks, whose items show what this budget counts. All its bins are in view.
    pub fn new(run: &Run, marks: ProofMarks, budget: Budget) -> Self {
        let options =
            PictureOptions { whole: true, ..PictureOptions::of_proof(ProofStage::Total, budget, false) };
        Self { scene: Rc::new(Scene::with_marks(run, marks)), options }
    }
}

/// The picture of this name, in which the `named` bins and items are marked.
pub fn view(name: &str, named: Vec<Highlight>) -> Option<View> {
    match name {
        "short-flood" => return flood_view(&flood(*BLOCKS.start())),
        "long-flood" => return flood_view(&flood(*BLOCKS.end())),
        _ => {}
    }
    let run = run_of(name).run();
    let stuck = run.stuck()?;
    Some(View::new(&run, ProofMarks { named, ..marks(name, &stuck)? }, stuck.ending()))
}

/// The run that a picture shows.
fn run_of(name: &str) -> Sample {
    match name {
        "goal" | "put-back" | "final-bin" | "after-final" | "by-size" => BY_SIZE,
        "regular-final" => REGULAR_FINAL_BIN,
        "empty-final" => EMPTY_FINAL_BIN,
        "dots" | "by-value" => BY_VALUE,
        "fresh-run" | "fresh-run-solved" => FOR_THE_CLASS,
        "case-1" => WITH_SPECIAL_BINS[0],
        "special-bins" | "tiny-pair" | "front-bins" | "case-2" | "special-total" => WITH_SPECIAL_BINS[1],
        "special-final" | "case-3" => WITH_SPECIAL_BINS[2],
        "case-4" => WITH_SPECIAL_BINS[3],
        _ => BY_WEIGHT,
    }
}

/// The marks of the picture of this name. Bins are given by their numbers in the picture, which count from 1.
fn marks(name: &str, stuck: &Stuck) -> Option<ProofMarks> {
    let stage = |stage| ProofMarks::of_stage(stuck, stage);
    let so_far = |earlier: &[BoundReason], current: &[BoundReason]| {
        ProofMarks::of(stuck, Ledger::of(stuck, stuck.ending()).knowing(earlier, current))
    };
    let place = |number: usize| stuck.list.place_of(number - 1);
    let put_back = |from, onto| {
        let from = place(from)?;
        Some([claim3_did_not_fit(stuck, stuck.new_items(from)[0], from, place(onto)?)])
    };
    let focus =
        |marks, numbers: &[usize]| ProofMarks { in_focus: numbers.iter().map(|n| n - 1).collect(), ..marks };
    let open = so_far(&[], &[]);
    let without_parts = ProofMarks { ledger: stage(ProofStage::Plan).ledger, ..open.clone() };
    let in_group =
        |lines| Some(ProofMarks::of(stuck, Ledger::of_group(stuck, &largest_group(stuck)?).filled_to(lines)));
    let groups_out = |marks| ProofMarks { crossed_out: groups(stuck), ..marks };
    Some(match name {
        "goal" => ProofMarks { measure: Some(Budget::Size), ..stage(ProofStage::Plan) },
        "put-back" => marks("goal", stuck)?.putting_back(stuck, &put_back(4, 1)?),
        "final-bin" => so_far(&[], &[FinalBin]),
        "after-final" | "special-final" => stage(ProofStage::FinalBin),
        "coins" | "special-bins" => without_parts,
        "three-parts" => open,
        "dots" => so_far(&[], &[HugeItemDots, LargeItemDots]),
        "no-huge-item" => focus(open, &[11, 8, 9]),
        "past-nine" => open.putting_back(stuck, &put_back(8, 11)?),
        "pair" => {
            let mut marks = in_group(1)?.putting_back(stuck, &put_back(5, 4)?);
            marks.piles.push((marks.put_back[0].from_bin, stuck.of_twelfths(4)));
            marks
        }
        "tiny-pair" => open.putting_back(stuck, &claim7_pairs(stuck, 1, 2).put_back),
        "piles" => in_group(2)?.with_piles_of(stuck, &largest_group(stuck)?),
        "spare-coin" => ProofMarks { put_back: Vec::new(), piles: Vec::new(), ..stage(ProofStage::Piles) },
        "crossed-out" => stage(ProofStage::CrossOut),
        "remainder" | "regular-final" | "empty-final" => stage(ProofStage::Remainder),
        "case-1" | "case-2" | "case-3" | "case-4" => stage(ProofStage::Remainder),
        "front-bins" => focus(open, &[1, 2, 5]),
        "remainder-coins" => focus(groups_out(so_far(&[Groups], &[Remainder])), &[2, 7, 8, 9]),
        "losing-bin" => focus(groups_out(so_far(&[Groups, Remainder], &[])), &[1]),
        "before-critical" => stage(ProofStage::BeforeCriticalBin),
        "fresh-run" => stage(ProofStage::Plan),
        "by-size" | "by-weight" | "by-value" | "proved" | "special-total" | "fresh-run-solved" => {
            stage(ProofStage::Total)
        }
        _ => return None,
    })
}

/// The numbers of blocks that the reader can give the list under a flood of 7s.
pub const BLOCKS: RangeInclusive<i32> = 3..=9;

/// A list of this many blocks, flooded with 7s until one is stuck.
pub fn flood(blocks: i32) -> Run {
    let items = format!("4.1x{},7x{}", 3 * blocks, 5 * blocks - 1);
    Run::new(instance(4 * blocks as usize - 1, &items), usize::MAX)
}

/// A flood, with a ledger that sets its excess beside its w.
pub fn flood_view(run: &Run) -> Option<View> {
    let stuck = run.stuck()?;
    Some(View::new(run, ProofMarks::of(&stuck, Ledger::of_excess_and_coins(&stuck)), Budget::Weight))
}
