//! A run: an instance, a moment in it, and the packing that the paper's algorithm has at that moment.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::model::{Error, Instance, Number, SizeList, Ticks};
use crate::online::proof::Stuck;
use crate::online::{Algorithm, Decision, Online, Packing, pack};

/// A position in a run. Each step is one moment, except for the step that ends the first phase. That step has two:
/// first its item lands, and then the bins line up for the second phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    /// How many items have arrived.
    pub step: usize,
    /// Whether this is the first of the two moments of the step that ends the first phase.
    pub is_before_line_up: bool,
}

impl Moment {
    /// The last moment of a step.
    pub fn at(step: usize) -> Self {
        Self { step, is_before_line_up: false }
    }

    /// The first moment of a step.
    pub fn on_arrival(step: usize) -> Self {
        Self { step, is_before_line_up: true }
    }
}

/// An instance that is packed up to some moment. A run is cheap to clone and to compare.
#[derive(Clone, Debug)]
pub struct Run {
    pub instance: Rc<Instance>,
    pub packing: Rc<Packing>,
    moment: Moment,
    /// The last step that can be reached. A run ends at an item that fits nowhere.
    pub last_step: usize,
    /// Whether the item of the last step fits nowhere.
    ends_stuck: bool,
    /// Where the second phase begins, if the instance gets that far.
    pub second_phase_from: Option<usize>,
    /// In a puzzle, this algorithm decides where the run ends, in place of the paper's.
    pub opponent: Option<&'static Algorithm>,
}

impl Run {
    /// The run after `step` items. Pass `usize::MAX` for all items.
    pub fn new(instance: Rc<Instance>, step: usize) -> Self {
        Self::against(None, instance, step)
    }

    /// Like [`Self::new`], but `opponent` decides where the run ends.
    pub fn against(opponent: Option<&'static Algorithm>, instance: Rc<Instance>, step: usize) -> Self {
        let packing = pack(&instance);
        Self::at_end(opponent, instance, packing).at(step)
    }

    /// The run at its last step. `packing` must hold all the items of the instance, as far as they fit.
    fn at_end(opponent: Option<&'static Algorithm>, instance: Rc<Instance>, packing: Packing) -> Self {
        let outcome = opponent.and_then(|algorithm| algorithm.run(&instance, instance.len()).ok());
        let (failed_item, second_phase_from) = match outcome {
            Some(outcome) => (outcome.failed_item(), outcome.handover.map(|handover| handover.old_items)),
            None => (packing.failed_item(), packing.second_phase_from()),
        };
        let last_step = failed_item.map_or(instance.len(), |item| item + 1);
        Self {
            instance,
            packing: Rc::new(packing),
            moment: Moment::at(last_step),
            last_step,
            ends_stuck: failed_item.is_some(),
            second_phase_from,
            opponent,
        }
    }

    /// The same items at another step, or at the last step that can be reached.
    pub fn at(&self, step: usize) -> Self {
        self.at_moment(Moment::at(step))
    }

    /// The same items at another moment. Going forward places only the items in between. Going back packs
    /// afresh.
    pub fn at_moment(&self, wanted: Moment) -> Self {
        let step = wanted.step.min(self.last_step);
        let packing = match step.cmp(&self.packing.arrived()) {
            Ordering::Equal => self.packing.clone(),
            Ordering::Less => Rc::new(Packing::of_first(&self.instance, step)),
            Ordering::Greater => Rc::new(self.packing_advanced_to(&self.instance, step)),
        };
        let is_before_line_up = wanted.is_before_line_up && self.lines_up_at(step);
        Self { packing, moment: Moment { step, is_before_line_up }, ..self.clone() }
    }

    /// A run of the items that have arrived, followed by these sizes, at its last step.
    pub fn extended(&self, sizes: &SizeList) -> Result<Self, Error> {
        let is_at_end = self.step() == self.instance.len();
        let arrived =
            if is_at_end { Instance::clone(&self.instance) } else { self.instance.truncated(self.step())? };
        let instance = Rc::new(arrived.extended(sizes)?);
        // Dropping the items that were still to come can make the grid coarser, which a packing cannot follow.
        let packing =
            if is_at_end { self.packing_advanced_to(&instance, instance.len()) } else { pack(&instance) };
        Ok(Self::at_end(self.opponent, instance, packing))
    }

    /// A copy of the packing, with the further items of `instance` up to `step`.
    fn packing_advanced_to(&self, instance: &Instance, step: usize) -> Packing {
        let mut packing = Packing::clone(&self.packing);
        packing.advance(instance, step);
        packing
    }

    pub fn moment(&self) -> Moment {
        self.moment
    }

    /// How many items have arrived.
    pub fn step(&self) -> usize {
        self.moment.step
    }

    /// Whether this step ends the first phase, and so has two moments. In a puzzle no step has two.
    fn lines_up_at(&self, step: usize) -> bool {
        self.opponent.is_none() && self.second_phase_from == Some(step)
    }

    /// Whether this is the moment in which the bins line up for the second phase.
    pub fn is_lining_up(&self) -> bool {
        self.lines_up_at(self.step()) && !self.moment.is_before_line_up
    }

    /// Whether the bins on show are still those of the first phase.
    pub fn is_in_first_phase(&self) -> bool {
        self.packing.second_phase_from().is_none() || self.moment.is_before_line_up
    }

    /// The moment after this one, unless the run is at its end.
    pub fn next_moment(&self) -> Option<Moment> {
        if self.moment.is_before_line_up {
            return Some(Moment::at(self.step()));
        }
        let step = self.step() + 1;
        (step <= self.last_step).then_some(Moment { step, is_before_line_up: self.lines_up_at(step) })
    }

    /// The moment before this one, unless no item has arrived.
    pub fn previous_moment(&self) -> Option<Moment> {
        if self.is_lining_up() {
            return Some(Moment::on_arrival(self.step()));
        }
        self.step().checked_sub(1).map(Moment::at)
    }

    /// The last item that has arrived, if that item fitted nowhere.
    pub fn stuck_item(&self) -> Option<usize> {
        (self.ends_stuck && self.step() == self.last_step).then(|| self.step() - 1)
    }

    /// The run as the proof sees it, if the paper's algorithm is stuck.
    pub fn stuck(&self) -> Option<Stuck<'_>> {
        Stuck::of(&self.packing, &self.instance)
    }

    /// Whether the last item that has arrived fits nowhere.
    pub fn is_stuck(&self) -> bool {
        self.stuck_item().is_some()
    }

    /// The size of the item that comes next, if one does.
    pub fn next_size(&self) -> Option<Ticks> {
        (self.step() < self.last_step).then(|| self.instance.ticks()[self.step()])
    }

    /// Where the paper's algorithm would put an item of this size, if that item came next.
    pub fn preview(&self, size: Number) -> Option<Decision> {
        self.packing.engine.choose(self.instance.grid().ceiling(size)?)
    }
}

// The packing follows from these three fields, so it need not be compared.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        self.moment == other.moment && self.opponent == other.opponent && self.instance == other.instance
    }
}

#[cfg(test)]
impl Run {
    /// The whole run on a list such as `4.5x3,7`.
    pub fn of_list(bins: usize, capacity: i64, items: &str) -> Self {
        Self::new(Rc::new(Instance::from_list(bins, capacity.into(), items).unwrap()), usize::MAX)
    }
}
