//! Bins with their items, in the order in which they are drawn. A *column* is a position in that order.

use std::ops::Range;
use std::rc::Rc;

use super::marks::{Marks, bins_alone};
use crate::model::{Instance, Number, Ticks};
use crate::online::proof::{Budget, Failure, Part};
use crate::online::{Bin, BinType, List, Outcome, Packing, Phase};
use crate::ui::store::{Document, Duel, Puzzle, Run, Stage, Tab};

pub struct Scene {
    pub instance: Rc<Instance>,
    /// The bin of each placed item.
    pub placements: Vec<usize>,
    pub bins: Vec<Bin>,
    /// The top of a bin, in the instance's units.
    pub rim: Number,
    /// The number of items that a first phase has placed.
    pub old_items: usize,
    /// The bin in each column: those that a second phase does not use, and then its list. A stage of the proof may
    /// leave bins out.
    pub order: Vec<usize>,
    /// The column at which the list begins, if there is one.
    pub list_from: Option<usize>,
    /// The size of an item that fitted nowhere, and the bin that it is drawn on.
    pub stuck: Option<(Ticks, usize)>,

    /// Only the paper's algorithm has the rest.
    pub types: Vec<BinType>,
    /// The bins that the last item tried in vain, in that order.
    pub tried: Vec<usize>,
    pub groups: Vec<(Group, Range<usize>)>,
    pub packing: Option<Rc<Packing>>,
    /// On a failed run: the columns of the paper's three parts, if it has them, and the marks of a stage of our proof.
    pub paper_parts: Vec<(Part, Range<usize>)>,
    pub marks: Option<Marks>,
}

/// Neighbouring columns that belong together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Complete,
    HugeItem,
    Special,
    Block(usize),
}

/// What some words are about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Bins(Vec<usize>),
    Item(usize),
}

/// A scene is never changed, so components need only compare addresses.
impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Scene {
    /// The paper's algorithm.
    pub fn of_run(run: &Run) -> Rc<Self> {
        Rc::new(Self::packed(run))
    }

    /// The picture for a stage of the proof, on a run that has failed.
    pub fn of_stage(run: &Run, stage: Stage) -> Rc<Self> {
        let mut scene = Self::packed(run);
        if let Some(stuck) = run.stuck().filter(|_| stage != Stage::Plan) {
            let bounds = stage.bounds(&stuck);
            if let Some(bins) = bins_alone(&stuck, stage, &bounds) {
                scene.order = bins;
                scene.groups.clear();
                scene.paper_parts.clear();
            }
            scene.marks = Some(Marks::new(&stuck, stage, bounds, &scene.order));
        }
        Rc::new(scene)
    }

    fn packed(run: &Run) -> Self {
        let Run { instance, packing, .. } = run;
        let engine = &packing.engine;
        let rim = packing.grid.share_of_capacity(3, 2);
        let mut scene = Self {
            old_items: engine.old_items(),
            types: engine.types().to_vec(),
            tried: run.tried_bins(),
            packing: Some(packing.clone()),
            ..Self::new(instance, packing.placements().collect(), engine.bins().to_vec(), rim)
        };
        let Some(list) = engine.list().filter(|_| !run.is_in_first_phase()) else { return scene };
        let list_from = scene.arrange(&packing.list());
        scene.groups = groups(list, list_from, engine.count(BinType::HugeItem));
        if let Some((stuck, failure)) = run.stuck().zip(packing.failure()) {
            let final_bin = stuck.final_place.map_or(0, |place| list.bin(place));
            scene.stuck = Some((stuck.size_of(stuck.item), final_bin));
            scene.paper_parts = paper_parts(&failure, list_from);
        }
        scene
    }

    /// Any algorithm. One without a limit is drawn against 1.5.
    pub fn of_outcome(instance: &Rc<Instance>, outcome: &Outcome) -> Rc<Self> {
        let rim = outcome.limit().unwrap_or(instance.grid().share_of_capacity(3, 2));
        let mut scene = Self::filled(instance, outcome.placements().collect(), rim);
        if let Some(handover) = &outcome.handover {
            scene.old_items = handover.old_items;
            scene.arrange(&handover.list);
        }
        scene.stuck = outcome.failed.map(|size| (size, scene.lightest_in_use()));
        Rc::new(scene)
    }

    /// The first items of an instance in bins of someone's choice. If `is_stuck`, the next item fits nowhere.
    pub fn of_placements(
        instance: &Rc<Instance>,
        placements: &[usize],
        rim: Number,
        is_stuck: bool,
    ) -> Rc<Self> {
        let mut scene = Self::filled(instance, placements.to_vec(), rim);
        let next = instance.ticks().get(placements.len()).filter(|_| is_stuck);
        scene.stuck = next.map(|&size| (size, scene.lightest_in_use()));
        Rc::new(scene)
    }

    /// The user's own bins, against the target.
    pub fn of_duel(duel: &Duel) -> Rc<Self> {
        let placements: Vec<usize> = duel.moves.iter().map(|&(_, bin)| bin).collect();
        Self::of_placements(
            &Rc::new(duel.instance()),
            &placements,
            i64::from(duel.game.target()).into(),
            false,
        )
    }

    /// `outcome` is the puzzle's on this run.
    pub fn of_puzzle(puzzle: Puzzle, run: &Run, outcome: &Outcome) -> Rc<Self> {
        if puzzle == Puzzle::TwoPhase { Self::of_run(run) } else { Self::of_outcome(&run.instance, outcome) }
    }

    /// What the main picture shows.
    pub fn of_document(document: &Document) -> Option<Rc<Self>> {
        match document.workspace() {
            Some(shown) if document.tab == Tab::Play => {
                let puzzle = document.play.puzzle;
                Some(Self::of_puzzle(puzzle, &shown.run, &puzzle.outcome(&shown.run)))
            }
            Some(shown) => Some(Self::of_run(&shown.run)),
            None => document.duel().map(Self::of_duel),
        }
    }

    fn filled(instance: &Rc<Instance>, placements: Vec<usize>, rim: Number) -> Self {
        let mut bins = vec![Bin::default(); instance.bins()];
        for (&bin, &size) in placements.iter().zip(instance.ticks()) {
            bins[bin] = bins[bin].with(size, instance.scale());
        }
        Self::new(instance, placements, bins, rim)
    }

    fn new(instance: &Rc<Instance>, placements: Vec<usize>, bins: Vec<Bin>, rim: Number) -> Self {
        Self {
            instance: instance.clone(),
            placements,
            order: (0..bins.len()).collect(),
            bins,
            rim,
            old_items: 0,
            list_from: None,
            stuck: None,
            types: Vec::new(),
            tried: Vec::new(),
            groups: Vec::new(),
            packing: None,
            paper_parts: Vec::new(),
            marks: None,
        }
    }

    /// Moves the list to the end, and gives its first column.
    fn arrange(&mut self, list: &[usize]) -> usize {
        let mut is_listed = vec![false; self.bins.len()];
        list.iter().for_each(|&bin| is_listed[bin] = true);
        self.order.retain(|&bin| !is_listed[bin]);
        self.order.extend(list);
        *self.list_from.insert(self.bins.len() - list.len())
    }

    fn lightest_in_use(&self) -> usize {
        let in_use = &self.order[self.list_from.unwrap_or(0)..];
        in_use.iter().copied().min_by_key(|&bin| self.bins[bin].s()).unwrap_or(0)
    }

    /// The number of items that have arrived.
    pub fn arrived(&self) -> usize {
        self.placements.len() + usize::from(self.stuck.is_some())
    }

    /// The bin that the last item is drawn in.
    pub fn last_bin(&self) -> Option<usize> {
        self.stuck.map(|(_, bin)| bin).or(self.placements.last().copied())
    }

    pub fn column_of(&self, bin: usize) -> Option<usize> {
        self.order.iter().position(|&drawn| drawn == bin)
    }

    /// A bin as it is drawn: with the item that fitted nowhere, if that lies on it.
    pub fn contents(&self, bin: usize) -> Bin {
        match self.stuck {
            Some((size, under)) if under == bin => self.bins[bin].with(size, self.instance.scale()),
            _ => self.bins[bin],
        }
    }

    /// The contents of a bin without the items that are still on their way there.
    pub fn landed(&self, bin: usize, in_the_air: &[usize]) -> Bin {
        let take_out = |contents: Bin, &item: &usize| {
            contents.without(self.instance.ticks()[item], self.instance.scale())
        };
        in_the_air.iter().filter(|&&item| self.bin_of(item) == Some(bin)).fold(self.contents(bin), take_out)
    }

    /// What has landed in these columns beyond the allowance of as many offline bins.
    pub fn excess(&self, budget: Budget, columns: Range<usize>, in_the_air: &[usize]) -> Ticks {
        let excess_of = |&bin: &usize| budget.excess_of(self.landed(bin, in_the_air), self.instance.scale());
        self.order[columns].iter().map(excess_of).sum()
    }

    /// How many more items have arrived than in `earlier`, if this scene is that scene or continues it.
    pub fn arrivals_since(&self, earlier: &Self) -> Option<usize> {
        let continues =
            self.bins.len() == earlier.bins.len() && self.placements.starts_with(&earlier.placements);
        self.arrived().checked_sub(earlier.arrived()).filter(|_| continues)
    }

    /// Whether the subject is the bin in this column, or lies in it.
    pub fn column_is_in(&self, column: usize, subject: &Subject) -> bool {
        match subject {
            Subject::Bins(bins) => bins.contains(&self.order[column]),
            Subject::Item(item) => self.bin_of(*item) == Some(self.order[column]),
        }
    }

    /// The column that a window should show for this subject.
    pub fn column_for(&self, subject: &Subject) -> Option<usize> {
        match subject {
            Subject::Bins(bins) => self.column_of(*bins.first()?),
            Subject::Item(item) => self.column_of(self.bin_of(*item)?),
        }
    }

    fn bin_of(&self, item: usize) -> Option<usize> {
        if item + 1 == self.arrived() { self.last_bin() } else { self.placements.get(item).copied() }
    }
}

fn groups(list: &List, list_from: usize, huge_item_bins: usize) -> Vec<(Group, Range<usize>)> {
    let columns = |places: Range<usize>| list_from + places.start..list_from + places.end;
    let mut groups = vec![
        (Group::Complete, 0..list_from),
        (Group::HugeItem, columns(0..huge_item_bins)),
        (Group::Special, columns(huge_item_bins..list.blocks_from())),
    ];
    groups.retain(|(_, columns)| !columns.is_empty());
    if list.phase == Phase::SecondRegular {
        groups
            .extend(list.blocks().enumerate().map(|(block, places)| (Group::Block(block), columns(places))));
    }
    groups
}

fn paper_parts(failure: &Failure<'_>, list_from: usize) -> Vec<(Part, Range<usize>)> {
    let columns = |part| {
        let places = failure.places(part).filter(|places| !places.is_empty())?;
        Some((part, list_from + places.start..list_from + places.end))
    };
    [Part::C, Part::D, Part::F].into_iter().filter_map(columns).collect()
}
