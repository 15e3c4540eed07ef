//! An instance, a step in it, and the paper's packing at that step.

use std::rc::Rc;

use crate::model::{Error, Instance, Number, SizeList, Ticks};
use crate::online::{Decision, Online, Packing, pack};

/// Cheap to clone and to compare.
#[derive(Clone, Debug)]
pub struct Run {
    pub instance: Rc<Instance>,
    pub packing: Rc<Packing>,
    /// The last step that can be reached: packing stops at an item that fits nowhere.
    pub last_step: usize,
    /// Where the second phase begins, if the instance gets that far.
    pub second_phase_from: Option<usize>,
}

impl Run {
    pub fn new(instance: Rc<Instance>, step: usize) -> Self {
        let packing = pack(&instance);
        Self::ending_in(instance, packing).at(step)
    }

    fn ending_in(instance: Rc<Instance>, packing: Packing) -> Self {
        let (last_step, second_phase_from) = (packing.arrived(), packing.second_phase_from());
        Self { instance, packing: Rc::new(packing), last_step, second_phase_from }
    }

    /// The same items at another step. Going on places only the items in between.
    pub fn at(&self, step: usize) -> Self {
        let step = step.min(self.last_step);
        let packing = match step.cmp(&self.step()) {
            std::cmp::Ordering::Equal => return self.clone(),
            std::cmp::Ordering::Less => Packing::of_first(&self.instance, step),
            std::cmp::Ordering::Greater => self.continued(&self.instance, step),
        };
        Self { packing: Rc::new(packing), ..self.clone() }
    }

    /// The items that have arrived and then these, at the last step.
    pub fn extended(&self, sizes: &SizeList) -> Result<Self, Error> {
        let is_at_end = self.step() == self.instance.len();
        let arrived =
            if is_at_end { Instance::clone(&self.instance) } else { self.instance.truncated(self.step())? };
        let instance = Rc::new(arrived.extended(sizes)?);
        // Dropping the items that were still to come can make the grid coarser, which a packing cannot follow.
        let packing = if is_at_end { self.continued(&instance, instance.len()) } else { pack(&instance) };
        Ok(Self::ending_in(instance, packing))
    }

    fn continued(&self, instance: &Instance, step: usize) -> Packing {
        let mut packing = Packing::clone(&self.packing);
        packing.advance(instance, step);
        packing
    }

    /// How many items have arrived.
    pub fn step(&self) -> usize {
        self.packing.arrived()
    }

    pub fn has_failed(&self) -> bool {
        self.packing.failed_item().is_some()
    }

    /// The size of the item that comes next, if one does.
    pub fn next_size(&self) -> Option<Ticks> {
        (self.step() < self.last_step).then(|| self.instance.ticks()[self.step()])
    }

    /// Where an item of this size would go, if it came next.
    pub fn preview(&self, size: Number) -> Option<Decision> {
        self.packing.engine.choose(self.instance.grid().ceiling(size)?)
    }
}

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        self.step() == other.step() && self.instance == other.instance
    }
}
