//! The algorithm's state between two items, on whole-number ticks.

use super::first_phase::{Arrival, FirstPhase};
use super::second_phase::SecondPhase;
use super::{Decision, List, Phase};
use crate::model::{Bin, BinType, Scale, Ticks};

#[derive(Clone, Debug)]
pub struct Engine {
    scale: Scale,
    bins: Vec<Bin>,
    types: Vec<BinType>,
    stage: Stage,
    /// The number of items that the first phase has placed.
    old_items: usize,
}

#[derive(Clone, Debug)]
enum Stage {
    First(FirstPhase),
    Second(SecondPhase),
}

impl Engine {
    pub fn new(bins: usize, scale: Scale) -> Self {
        let stage = Stage::First(FirstPhase::new(bins, scale));
        Self {
            scale,
            bins: vec![Bin::default(); bins],
            types: vec![BinType::Empty; bins],
            stage,
            old_items: 0,
        }
    }

    /// Places an item. `None`, and no change, if it fits nowhere.
    pub fn place(&mut self, size: Ticks) -> Option<Decision> {
        let mut decision = None;
        self.place_each(&[size], |made| decision = Some(made));
        decision
    }

    /// Places items until one fits nowhere.
    pub fn place_all(&mut self, sizes: &[Ticks]) -> Vec<Decision> {
        let mut decisions = Vec::with_capacity(sizes.len());
        self.place_each(sizes, |made| decisions.push(made));
        decisions
    }

    /// Each phase has a loop of its own, which works out its thresholds once.
    #[inline(always)]
    fn place_each(&mut self, sizes: &[Ticks], mut note: impl FnMut(Decision)) {
        // Classes are found an item ahead. The processor often guesses one wrong, and then recovers sooner.
        let (scale, mut rest) = (self.scale, sizes);
        if let Stage::First(first) = &mut self.stage {
            let (bins, types) = (&mut self.bins[..], &mut self.types[..]);
            let class_of = |rest: &[Ticks]| rest.first().map(|&size| scale.class(size));
            let mut next = class_of(rest);
            while let Some(class) = next
                && first.goes_on()
            {
                let size = rest[0];
                rest = &rest[1..];
                next = class_of(rest);
                note(first.place(Arrival { size, class, scale, bins, types }));
            }
            self.old_items += sizes.len() - rest.len();
            if !first.goes_on() {
                self.begin_second_phase();
            }
        }
        if let Stage::Second(second) = &mut self.stage {
            let bins = &mut self.bins[..];
            rest.iter().map_while(|&size| second.place(size, scale, bins)).for_each(note);
        }
    }

    #[cold]
    fn begin_second_phase(&mut self) {
        // The first phase's index is freed before the second's is built.
        self.stage = Stage::First(FirstPhase::new(0, self.scale));
        let list = List::new(&self.bins, &self.types, self.scale);
        self.stage = Stage::Second(SecondPhase::new(list, &self.bins, self.scale));
    }

    /// What [`Self::place`] would decide. It tries that on a copy, in O(m).
    pub fn choose(&self, size: Ticks) -> Option<Decision> {
        self.clone().place_all(&[size]).pop()
    }

    /// Cuts every tick into `factor`.
    pub fn refine(&mut self, factor: Ticks) {
        self.scale.one *= factor;
        self.bins.iter_mut().for_each(|bin| bin.refine(factor));
        match &mut self.stage {
            Stage::First(first) => first.refine(factor),
            Stage::Second(second) => second.refine(factor),
        }
    }

    pub fn scale(&self) -> Scale {
        self.scale
    }

    pub fn bins(&self) -> &[Bin] {
        &self.bins
    }

    pub fn types(&self) -> &[BinType] {
        &self.types
    }

    /// How many bins have this type: the paper's `r` for regular bins, and `e` for empty ones.
    pub fn count(&self, wanted: BinType) -> usize {
        self.types.iter().filter(|&&found| found == wanted).count()
    }

    pub fn of_type(&self, wanted: BinType) -> Vec<usize> {
        (0..self.types.len()).filter(|&bin| self.types[bin] == wanted).collect()
    }

    pub fn old_items(&self) -> usize {
        self.old_items
    }

    /// The list, once the first phase has ended.
    pub fn list(&self) -> Option<&List> {
        match &self.stage {
            Stage::First(_) => None,
            Stage::Second(second) => Some(&second.list),
        }
    }

    pub fn phase(&self) -> Phase {
        self.list().map_or(Phase::First, |list| list.phase)
    }
}
