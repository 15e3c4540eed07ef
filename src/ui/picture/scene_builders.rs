//! Makes a [`Scene`] from a run, from another algorithm's outcome, or from a given packing.

use std::ops::Range;
use std::rc::Rc;

use super::marks::ProofMarks;
use super::scene::{BinGroup, Scene};
use crate::model::{Instance, Number};
use crate::online::proof::{Failure, Part};
use crate::online::{Bin, BinType, Outcome, Phase, SecondPhaseList};
use crate::ui::run::text::proof::stage_text;
use crate::ui::run::{ProofStage, Run};
use crate::ui::words::Highlight;
use crate::ui::words::markup::pointers;

impl Scene {
    /// The packing of the paper's algorithm.
    pub fn of_run(run: &Run) -> Rc<Self> {
        Rc::new(Self::of_papers_packing(run))
    }

    /// The picture for a stage of the proof, on a stuck run. The first stage shows the run as it ended.
    pub fn of_stage(run: &Run, stage: ProofStage) -> Rc<Self> {
        let Some(stuck) = run.stuck().filter(|_| stage != ProofStage::Plan) else { return Self::of_run(run) };
        let gist = stage_text(stage, run, &stuck).map(|text| text.gist).unwrap_or_default();
        let marks = ProofMarks { named: pointers(&gist), ..ProofMarks::of_stage(&stuck, stage) };
        let is_about_few_bins =
            matches!(stage, ProofStage::PutItemBack | ProofStage::Piles | ProofStage::Remainder);
        let close_up = is_about_few_bins.then(|| Rc::new(Self::close_up(run, marks.clone())));
        Rc::new(Self { close_up, ..Self::with_marks(run, marks) })
    }

    /// A stuck run that gives nothing of the proof away. The numbers of the `picked` bins are marked.
    pub fn of_question(run: &Run, picked: &[usize]) -> Rc<Self> {
        let named = vec![Highlight::Bins(picked.to_vec())];
        let marks = ProofMarks { is_stuck_item_aside: true, named, ..ProofMarks::default() };
        Rc::new(Self::with_marks(run, marks))
    }

    /// A stuck run with any marks of the proof.
    pub fn with_marks(run: &Run, marks: ProofMarks) -> Self {
        let mut scene = Self::of_papers_packing(run);
        if marks.is_stuck_item_aside {
            scene.stuck = scene.stuck.map(|(size, _)| (size, None));
            scene.paper_parts.clear();
        }
        Self { marks: Some(marks), ..scene }
    }

    /// Leaves out the dimmed bins, so that the others stand side by side. A ledger that would count bins which are not
    /// drawn keeps only its promises.
    fn close_up(run: &Run, mut marks: ProofMarks) -> Self {
        let order = marks.in_focus.clone();
        marks.ledger = marks.ledger.map(|ledger| {
            let parts = ledger.lines.iter().filter(|line| line.tint.is_some());
            let counted_bins: usize = parts.map(|line| line.bins.len()).sum();
            if counted_bins > order.len() { ledger.without_bins() } else { ledger }
        });
        Self { order, groups: Vec::new(), paper_parts: Vec::new(), ..Self::with_marks(run, marks) }
    }

    /// The packing of the paper's algorithm, without any marks of the proof.
    fn of_papers_packing(run: &Run) -> Self {
        let Run { instance, packing, .. } = run;
        let engine = &packing.engine;
        let rim = packing.grid.share_of_capacity(3, 2);
        let mut scene = Self {
            old_items: engine.old_items(),
            types: engine.types().to_vec(),
            rejected_bins: run.rejected_bins(),
            packing: Some(packing.clone()),
            ..Self::new(instance, packing.placements().collect(), engine.bins().to_vec(), rim)
        };
        let Some(list) = engine.list().filter(|_| !run.is_in_first_phase()) else { return scene };
        let list_from = scene.move_list_to_end(&packing.list());
        scene.groups = groups(list, list_from, engine.count(BinType::HugeItem));
        if let Some((stuck, failure)) = run.stuck().zip(packing.failure()) {
            let final_bin = stuck.final_place.map(|place| list.bin(place));
            scene.stuck = Some((stuck.size_of(stuck.item), final_bin));
            scene.paper_parts = paper_parts(&failure, list_from);
        }
        scene
    }

    /// The packing of any algorithm. If the algorithm has no limit, its bins are drawn 1.5 times the capacity
    /// high.
    pub fn of_outcome(instance: &Rc<Instance>, outcome: &Outcome) -> Rc<Self> {
        let rim = outcome.limit().unwrap_or(instance.grid().share_of_capacity(3, 2));
        let mut scene = Self::with_placements(instance, outcome.placements().collect(), rim);
        if let Some(handover) = &outcome.handover {
            scene.old_items = handover.old_items;
            scene.move_list_to_end(&handover.list);
        }
        scene.stuck = outcome.failed.map(|size| (size, scene.lightest_in_use()));
        Rc::new(scene)
    }

    /// The first items of an instance, each in the bin that `placements` gives it.
    pub fn of_placements(instance: &Rc<Instance>, placements: &[usize], rim: Number) -> Rc<Self> {
        Rc::new(Self::with_placements(instance, placements.to_vec(), rim))
    }

    /// Fills the bins with the placed items.
    pub fn with_placements(instance: &Rc<Instance>, placements: Vec<usize>, rim: Number) -> Self {
        let mut bins = vec![Bin::default(); instance.bins()];
        for (&bin, &size) in placements.iter().zip(instance.ticks()) {
            bins[bin] = bins[bin].with(size, instance.scale());
        }
        Self::new(instance, placements, bins, rim)
    }

    /// A scene with the bins in the order of their numbers, and nothing else.
    fn new(instance: &Rc<Instance>, placements: Vec<usize>, bins: Vec<Bin>, rim: Number) -> Self {
        Self {
            instance: instance.clone(),
            placements,
            order: (0..bins.len()).collect(),
            bins,
            rim,
            is_rim_worst_load: false,
            old_items: 0,
            list_from: None,
            stuck: None,
            types: Vec::new(),
            rejected_bins: Vec::new(),
            groups: Vec::new(),
            packing: None,
            paper_parts: Vec::new(),
            marks: None,
            close_up: None,
        }
    }

    /// Moves the bins of the list to the last columns, and returns the first of those columns.
    fn move_list_to_end(&mut self, list: &[usize]) -> usize {
        let mut is_listed = vec![false; self.bins.len()];
        for &bin in list {
            is_listed[bin] = true;
        }
        self.order.retain(|&bin| !is_listed[bin]);
        self.order.extend(list);
        let list_from = self.bins.len() - list.len();
        self.list_from = Some(list_from);
        list_from
    }

    /// The emptiest bin that the algorithm still uses. An item that fits nowhere is drawn on that bin.
    fn lightest_in_use(&self) -> Option<usize> {
        let in_use = &self.order[self.list_from.unwrap_or(0)..];
        in_use.iter().copied().min_by_key(|&bin| self.bins[bin].s())
    }
}

/// The groups of the second phase, with their columns. The list begins at the column `list_from`.
fn groups(list: &SecondPhaseList, list_from: usize, huge_item_bins: usize) -> Vec<(BinGroup, Range<usize>)> {
    let columns = |places: Range<usize>| list_from + places.start..list_from + places.end;
    let mut groups = vec![
        (BinGroup::Complete, 0..list_from),
        (BinGroup::HugeItem, columns(0..huge_item_bins)),
        (BinGroup::Special, columns(huge_item_bins..list.blocks_from())),
    ];
    groups.retain(|(_, columns)| !columns.is_empty());
    if list.phase == Phase::SecondRegular {
        groups.extend(
            list.blocks().enumerate().map(|(block, places)| (BinGroup::Block(block), columns(places))),
        );
    }
    groups
}

/// The columns of the paper's parts 𝒞, 𝒟 and ℱ. A part without bins is left out.
fn paper_parts(failure: &Failure<'_>, list_from: usize) -> Vec<(Part, Range<usize>)> {
    let columns = |part| {
        let places = failure.places(part).filter(|places| !places.is_empty())?;
        Some((part, list_from + places.start..list_from + places.end))
    };
    [Part::C, Part::D, Part::F].into_iter().filter_map(columns).collect()
}
